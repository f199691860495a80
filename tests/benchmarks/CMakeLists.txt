find_package(benchmark REQUIRED)

add_executable(tabuscope-benchmark)
tabuscope_target(tabuscope-benchmark FOLDERS . solver)
target_link_libraries(tabuscope-benchmark PRIVATE test-support tabuscope-ui benchmark::benchmark)

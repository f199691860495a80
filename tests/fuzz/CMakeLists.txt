add_executable(fuzzer fuzzer.cpp ../support/fuzz_targets.cpp ../support/zip.cpp)
target_include_directories(fuzzer PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzzer PRIVATE tabuscope::solver)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

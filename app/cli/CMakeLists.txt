find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

add_executable(tabuscope-cli)
tabuscope_target(tabuscope-cli FOLDERS .)
tabuscope_optimise_lightly(tabuscope-cli)
target_compile_definitions(tabuscope-cli PRIVATE TABUSCOPE_VERSION="${PROJECT_VERSION}")
target_link_libraries(tabuscope-cli
    PRIVATE tabuscope::solver tabuscope-charts CLI11::CLI11 fmt::fmt Threads::Threads)

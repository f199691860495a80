find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(spreadsheets REQUIRED IMPORTED_TARGET GLOBAL
    expat liborcus-0.17 uchardet xlsxwriter)

add_library(tabuscope-solver STATIC)
add_library(tabuscope::solver ALIAS tabuscope-solver)
tabuscope_target(tabuscope-solver FOLDERS
    . analysis dispatch experiment generate io job_shop model report samples search single_machine
    single_machine/representations single_machine/setups project tables teaching
    automatic automatic/exact automatic/machine automatic/shop automatic/vector)
target_compile_features(tabuscope-solver PUBLIC cxx_std_20)
# Fused multiply-adds would make a seeded run depend on the CPU.
target_compile_options(tabuscope-solver PRIVATE -ffp-contract=off $<$<CONFIG:Dev>:-O1>)
target_include_directories(tabuscope-solver PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(tabuscope-solver
    PRIVATE Boost::headers fmt::fmt hwy::hwy nlohmann_json::nlohmann_json Threads::Threads
        PkgConfig::spreadsheets)

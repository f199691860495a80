find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
set(TABUSCOPE_PKG_CONFIG_MODULES expat liborcus-0.17 uchardet xlsxwriter CACHE INTERNAL "")
pkg_check_modules(tabuscope_files REQUIRED IMPORTED_TARGET GLOBAL ${TABUSCOPE_PKG_CONFIG_MODULES})

add_library(tabuscope-solver STATIC)
add_library(tabuscope::solver ALIAS tabuscope-solver)
tabuscope_target(tabuscope-solver FOLDERS
    . analysis dispatch experiment generate io job_shop model report samples search single_machine
    single_machine/representations single_machine/setups project tables teaching
    automatic automatic/exact automatic/machine automatic/shop automatic/vector)
target_compile_features(tabuscope-solver PUBLIC cxx_std_20)
# Fused multiply-adds would make a seeded run depend on the CPU.
target_compile_options(tabuscope-solver PRIVATE -ffp-contract=off $<$<CONFIG:Dev>:-O1>)
target_link_libraries(tabuscope-solver PRIVATE
    fmt::fmt hwy::hwy Threads::Threads PkgConfig::tabuscope_files
    $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
set_target_properties(tabuscope-solver PROPERTIES EXPORT_NAME solver)

# What these declare stays in every later release; all other headers are free to change.
tabuscope_public_headers(tabuscope-solver
    solve.h registry.h generate/generator.h io/read.h tables/table_options.h
    model/decimal.h model/due_dates.h model/errors.h model/instance.h model/measures.h
    model/objective.h model/schedule.h model/setup_times.h model/types.h model/units.h
    model/validation.h
    report/read_schedule.h report/result_csv.h report/result_json.h
    search/algorithm.h search/budget.h search/parameters.h search/progress.h search/result.h
    search/run_control.h search/trace.h)

find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/libraries.cmake)
if(TABUSCOPE_MISSING)
    message(FATAL_ERROR "${TABUSCOPE_MISSING}")
endif()

# No search waits on these folders.
set(periphery "^(experiment|formats|instances|planning|plugins|system|teaching|text)")
tabuscope_folders(folders)
set(periphery_folders ${folders})
list(FILTER periphery_folders INCLUDE REGEX ${periphery})
list(FILTER folders EXCLUDE REGEX ${periphery})
set(common_headers <algorithm> <array> <chrono> <cmath> <functional> <memory> <optional> <span>
    <string> <vector> <fmt/core.h>)

add_library(tabuscope-periphery OBJECT)
tabuscope_target(tabuscope-periphery FOLDERS ${periphery_folders}
    UNITS formats/tables formats "experiment|teaching" "instances|plugins|system|text"
    PRECOMPILE ${common_headers})
tabuscope_optimise_lightly(tabuscope-periphery)
include(${PROJECT_SOURCE_DIR}/cmake/words.cmake)
tabuscope_embed_words(tabuscope-periphery)

add_library(tabuscope-solver STATIC $<TARGET_OBJECTS:tabuscope-periphery>)
add_library(tabuscope::solver ALIAS tabuscope-solver)
tabuscope_target(tabuscope-solver FOLDERS ${folders}
    UNITS algorithms/single_machine "algorithms/automatic/(general|machine|shared|shop)"
        "algorithms/(classical|dispatch|job_shop)" "model|search"
    PRECOMPILE ${common_headers})
target_compile_features(tabuscope-solver PUBLIC cxx_std_20)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_PROCESSOR STREQUAL aarch64)
    # GCC 12 crashes on SVE's header if a precompiled one came before it.
    set_target_properties(tabuscope-solver PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()
target_compile_options(tabuscope-solver PRIVATE $<$<CONFIG:Checked>:-O1>)

foreach(target tabuscope-solver tabuscope-periphery)
    # Fused multiply-adds would make a seeded run depend on the CPU.
    target_compile_options(${target} PRIVATE -ffp-contract=off)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # It sees an overlap inside std::string wherever it inlines far enough (GCC bug 105329).
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
    target_link_libraries(${target} PRIVATE
        fmt::fmt hwy::hwy Threads::Threads tabuscope::libraries
        $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
endforeach()
set_target_properties(tabuscope-solver PROPERTIES EXPORT_NAME solver)

# What these declare stays in every later release; all other headers are free to change.
tabuscope_public_headers(tabuscope-solver
    solve.h own_algorithm.h registry.h=algorithms/registry.h
    generate/generator.h=instances/generators/generator.h
    io/input.h=formats/common/input.h io/read.h=formats/read.h
    tables/table_options.h=formats/common/table_options.h
    model/calendar.h model/decimal.h model/due_dates.h model/errors.h model/features.h
    model/instance.h model/measures.h
    model/objective.h model/schedule.h model/setup_times.h model/types.h model/units.h
    model/validation.h
    planning/adjustments.h planning/new_order.h planning/plan.h planning/plan_changes.h
    planning/repair.h planning/replan.h planning/time_account.h
    report/read_schedule.h=formats/results/read_schedule.h
    report/result_csv.h=formats/results/result_csv.h
    report/result_json.h=formats/results/result_json.h
    search/algorithm.h search/budget.h search/parameters.h search/progress.h search/result.h
    search/run_control.h search/trace.h)

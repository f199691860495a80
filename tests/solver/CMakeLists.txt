find_package(hwy REQUIRED)

add_executable(solver-tests)
tabuscope_target(solver-tests
    UNITS algorithms formats "analysis|instances|model|system|text" "experiment|plugins|search"
    PRECOMPILE <gmock/gmock.h> <fmt/format.h>)
tabuscope_optimise_lightly(solver-tests)
target_link_libraries(solver-tests
    PRIVATE test-support GTest::gtest_main nlohmann_json::nlohmann_json hwy::hwy)
target_compile_definitions(solver-tests PRIVATE
    SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" CORPUS_FOLDER="${PROJECT_SOURCE_DIR}/tests/fuzz/corpus")
tabuscope_add_tests(solver-tests)

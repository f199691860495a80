find_package(hwy REQUIRED)

add_executable(solver-tests)
tabuscope_target(solver-tests
    FOLDERS . analysis automatic dispatch experiment generate io job_shop model report samples search single_machine
        single_machine/representations single_machine/setups project tables teaching
    PRECOMPILE <gmock/gmock.h> <fmt/format.h>)
tabuscope_optimise_lightly(solver-tests)
target_link_libraries(solver-tests
    PRIVATE test-support GTest::gtest_main nlohmann_json::nlohmann_json hwy::hwy)
target_compile_definitions(solver-tests PRIVATE CORPUS_FOLDER="${PROJECT_SOURCE_DIR}/tests/fuzz/corpus")
gtest_discover_tests(solver-tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)

add_executable(cli-tests)
tabuscope_target(cli-tests FOLDERS .)
tabuscope_optimise_lightly(cli-tests)
add_dependencies(cli-tests tabuscope-cli)
target_compile_definitions(cli-tests PRIVATE
    PROGRAM_FOLDER="$<TARGET_FILE_DIR:tabuscope-cli>" DOCS_FOLDER="${PROJECT_SOURCE_DIR}/docs"
    DAYS_FOLDER="${PROJECT_SOURCE_DIR}/tests/data/days")
target_link_libraries(cli-tests PRIVATE test-support GTest::gtest_main nlohmann_json::nlohmann_json)
tabuscope_add_tests(cli-tests)

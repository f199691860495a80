# Each numbered folder holds what that release wrote, and a program written against it.
add_executable(release-tests)
foreach(release 1 2)
    add_executable(release-${release}-program ${release}/program.cpp)
    target_link_libraries(release-${release}-program PRIVATE tabuscope::solver)
    tabuscope_optimise_lightly(release-${release}-program)
    add_dependencies(release-tests release-${release}-program)
endforeach()
tabuscope_target(release-tests FOLDERS .)
tabuscope_optimise_lightly(release-tests)
add_dependencies(release-tests tabuscope-cli)
target_compile_definitions(release-tests PRIVATE
    PROGRAM_FOLDER="$<TARGET_FILE_DIR:tabuscope-cli>" RELEASES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(release-tests
    PRIVATE test-support GTest::gtest_main nlohmann_json::nlohmann_json)
tabuscope_add_tests(release-tests)

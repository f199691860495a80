find_package(GTest REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

add_library(test-support STATIC)
tabuscope_target(test-support FOLDERS support)
tabuscope_optimise_lightly(test-support)
target_link_libraries(test-support PUBLIC tabuscope::solver GTest::gmock fmt::fmt)

add_subdirectory(solver)
if(TABUSCOPE_GUI)
    add_subdirectory(ui)
endif()

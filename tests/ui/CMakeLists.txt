find_package(Qt6 REQUIRED COMPONENTS Svg)
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_executable(ui-tests)
tabuscope_target(ui-tests
    UNITS "charts|panels|widgets" "document|experiments|tasks|teaching"
    PRECOMPILE <gmock/gmock.h> <QtTest/QTest> <QtWidgets/QApplication> <QtWidgets/QWidget>)
tabuscope_optimise_lightly(ui-tests)
target_link_libraries(ui-tests
    PRIVATE test-support Qt6::PrintSupport Qt6::Test Qt6::Widgets Qt6::Svg tabuscope-ui)
target_compile_definitions(ui-tests
    PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" TABUSCOPE_PROGRAM="$<TARGET_FILE:tabuscope>"
    PYTHON_PATH="${python_path}")
add_dependencies(ui-tests tabuscope tabuscope-cli)
tabuscope_add_tests(ui-tests)

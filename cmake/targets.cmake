# GCC spends up to a third of its time on collecting garbage, unless it may hold more memory.
cmake_host_system_information(RESULT machine QUERY TOTAL_PHYSICAL_MEMORY NUMBER_OF_LOGICAL_CORES)
list(GET machine 0 megabytes)
list(GET machine 1 cores)
math(EXPR TABUSCOPE_COMPILER_KILOBYTES "1024 * ${megabytes} / (${cores} + 2) / 3")

# Those with sources, from this one down. This one is ".".
function(tabuscope_folders variable)
    file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
    list(TRANSFORM folders PREPEND ./ REGEX "^[^/]+$")
    list(TRANSFORM folders REPLACE "/[^/]*$" "")
    list(REMOVE_DUPLICATES folders)
    if(WIN32)
        list(FILTER folders EXCLUDE REGEX "/posix$")
    else()
        list(FILTER folders EXCLUDE REGEX "/windows$")
    endif()
    set(${variable} ${folders} PARENT_SCOPE)
endfunction()

# tabuscope_target(<target> [FOLDERS <folder>...] [UNITS <pattern>...] [PRECOMPILE <header>...])
#
# Gives a target the project's warnings and the sources of its folders: by default this one and all
# below it. A folder is compiled as one unit, and so are all folders that match the same pattern.
# File-local names must differ within a unit.
function(tabuscope_target target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;UNITS;PRECOMPILE")
    if(NOT arg_FOLDERS)
        tabuscope_folders(arg_FOLDERS)
    endif()
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        set(unit ${folder})
        foreach(pattern IN LISTS arg_UNITS)
            # The macros of windows.h must reach no other folder.
            if(folder MATCHES "^(${pattern})(/|$)" AND NOT folder MATCHES "/windows$")
                set(unit ${pattern})
                break()
            endif()
        endforeach()
        string(MAKE_C_IDENTIFIER ${unit} unit)
        target_sources(${target} PRIVATE ${sources})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    endforeach()

    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD ${TABUSCOPE_UNITY} UNITY_BUILD_MODE GROUP VISIBILITY_INLINES_HIDDEN ON)
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
    if(WIN32)
        tabuscope_target_for_windows(${target})
    endif()
    if(arg_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${arg_PRECOMPILE})
    endif()

    # Indices are ints; Clang's -Wconversion, unlike GCC's, would object to each subscript.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # It takes a file included into a unit for a header and warns about its file-local types.
        target_compile_options(${target} PRIVATE
            -Wno-subobject-linkage --param=ggc-min-heapsize=${TABUSCOPE_COMPILER_KILOBYTES})
        if(CMAKE_SYSTEM_PROCESSOR STREQUAL aarch64)
            # It notes each pair of numbers that GCC 9 would have passed differently.
            target_compile_options(${target} PRIVATE -Wno-psabi)
        endif()
    else()
        # Clang finds deprecations inside GCC's own library.
        target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
    endif()
    if(TABUSCOPE_WERROR)
        target_compile_options(${target} PRIVATE -Werror)
    endif()
endfunction()

# For code that no search waits on: -O1 builds in little more than half the time.
function(tabuscope_optimise_lightly target)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# tabuscope_public_headers(<target> <installed name>[=<source>]...)
#
# Users write <tabuscope/io/read.h>, wherever its source has moved, and may have a folder "solver"
# of their own. So they get copies of the headers whose includes name the installed paths, both from
# the build and once installed.
function(tabuscope_public_headers target)
    set(base ${PROJECT_BINARY_DIR}/include)
    list(TRANSFORM ARGN REPLACE "=.*" "" OUTPUT_VARIABLE names)
    list(TRANSFORM ARGN REPLACE ".*=" "" OUTPUT_VARIABLE sources)
    foreach(header IN ZIP_LISTS names sources)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header_1})
        file(READ ${header_1} text)
        foreach(included IN ZIP_LISTS names sources)
            string(REPLACE "solver/${included_1}" "tabuscope/${included_0}" text "${text}")
        endforeach()
        file(CONFIGURE OUTPUT ${base}/tabuscope/${header_0} CONTENT "@text@" @ONLY)
        target_sources(${target} INTERFACE
            FILE_SET HEADERS BASE_DIRS ${base} FILES ${base}/tabuscope/${header_0})
    endforeach()
endfunction()

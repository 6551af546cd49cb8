set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${RELAYLAB_WARNINGS_AS_ERRORS})

# An unoptimised planner is too slow to follow a drag. Every part of a program gets the same optimisation level,
# because the linker keeps one copy of each inline function and would otherwise hand the planners a slow one.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness, ccache passes over every file that uses a precompiled header. Outside its
    # depend mode, it would preprocess each new file twice.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1
        CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wno-missing-field-initializers)
    # A fused multiply-add rounds differently, and one seed must give one result on every processor.
    add_compile_options(-ffp-contract=off)
endif()

# Before version 20, libc++ keeps stop_token behind a flag.
include(CheckCXXSourceCompiles)
check_cxx_source_compiles("#include <stop_token>\nint main() { return std::stop_token().stop_requested(); }" HAS_STOP_TOKEN)
if(NOT HAS_STOP_TOKEN)
    add_compile_options(-fexperimental-library)
    add_link_options(-fexperimental-library)
endif()

# Each folder compiles as one unit, so names that are local to a file must be unique within its folder. Most
# of a file's time goes into Qt's headers, and this makes the build and clang-tidy several times faster.
# New files below the given folders are found without an entry here.
function(relaylab_add_library name)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    foreach(file ${files})
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        # Clang's analyzer follows paths in included sources only if the unit's name has this word.
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP UnifiedSource_${group})
    endforeach()
    add_library(${name} STATIC ${files})
    set_target_properties(${name} PROPERTIES UNITY_BUILD ${RELAYLAB_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

add_executable(first_release program.cpp)
target_link_libraries(first_release PRIVATE relaylab_core)
add_test(NAME first_release_test
    COMMAND ${CMAKE_COMMAND} "-DPROGRAM=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:first_release>"
            -P ${CMAKE_CURRENT_SOURCE_DIR}/compare.cmake)

# Each public header of each release is compiled by itself, as the first include of a user's program.
file(GLOB lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/data/release-*/headers.txt)
set(units "")
foreach(list ${lists})
    file(STRINGS ${list} headers)
    if(RELAYLAB_CORE_ONLY)
        list(FILTER headers EXCLUDE REGEX "^core/io/")
    endif()
    foreach(header ${headers})
        string(MAKE_C_IDENTIFIER ${header} name)
        file(CONFIGURE OUTPUT headers/${name}.cpp CONTENT "#include \"${header}\"\n")
        list(APPEND units ${CMAKE_CURRENT_BINARY_DIR}/headers/${name}.cpp)
    endforeach()
endforeach()
list(REMOVE_DUPLICATES units)
add_library(released_headers OBJECT ${units})
target_link_libraries(released_headers PRIVATE $<IF:$<BOOL:${RELAYLAB_CORE_ONLY}>,relaylab_core,relaylab_io>)
target_compile_options(released_headers PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
# clang-tidy already reads these headers with their libraries.
set_target_properties(released_headers PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

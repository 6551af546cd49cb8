add_executable(first_release program.cpp)
target_link_libraries(first_release PRIVATE relaylab_core)
add_test(NAME first_release_test
    COMMAND ${CMAKE_COMMAND} "-DPROGRAM=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:first_release>"
            -P ${CMAKE_CURRENT_SOURCE_DIR}/compare.cmake)

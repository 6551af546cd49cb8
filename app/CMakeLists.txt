relaylab_add_library(relaylab_commands cli)
target_link_libraries(relaylab_commands PUBLIC relaylab_course PRIVATE CLI11::CLI11)

add_executable(relaylab-cli cli_main.cpp)
target_link_libraries(relaylab-cli PRIVATE relaylab_commands)

add_executable(relaylab WIN32 window_main.cpp)
target_link_libraries(relaylab PRIVATE relaylab_ui)

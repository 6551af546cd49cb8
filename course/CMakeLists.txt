relaylab_add_library(relaylab_course .)
target_link_libraries(relaylab_course PUBLIC relaylab_io PRIVATE nlohmann_json::nlohmann_json)

# The lesson reader is compiled in, which spares an instrumented build of the whole window.
add_library(relaylab_fuzz_target OBJECT readers.cpp ${PROJECT_SOURCE_DIR}/ui/course/lesson.cpp)
target_link_libraries(relaylab_fuzz_target PUBLIC relaylab_io nlohmann_json::nlohmann_json)

if(CMAKE_CXX_FLAGS_RELEASE MATCHES "fuzzer-no-link")
    add_executable(fuzz_readers)
    target_link_libraries(fuzz_readers PRIVATE relaylab_fuzz_target)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()

add_library(relaylab_fuzz_target OBJECT readers.cpp)
target_link_libraries(relaylab_fuzz_target PUBLIC relaylab_course)

if(CMAKE_CXX_FLAGS_RELEASE MATCHES "fuzzer-no-link")
    add_executable(fuzz_readers)
    target_link_libraries(fuzz_readers PRIVATE relaylab_fuzz_target)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()

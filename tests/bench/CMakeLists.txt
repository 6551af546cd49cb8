find_package(benchmark REQUIRED)

add_executable(planner_bench planner_bench.cpp)
target_link_libraries(planner_bench PRIVATE relaylab_core benchmark::benchmark Boost::headers)

add_executable(quality_bench quality_bench.cpp)
target_link_libraries(quality_bench PRIVATE relaylab_io)

add_executable(claims_bench claims_bench.cpp)
target_link_libraries(claims_bench PRIVATE relaylab_core)

add_executable(script_bench script_bench.cpp)
target_link_libraries(script_bench PRIVATE relaylab_io)
target_compile_definitions(script_bench PRIVATE RELAYLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(marking_bench marking_bench.cpp)
target_link_libraries(marking_bench PRIVATE relaylab_course)

add_executable(streets_bench streets_bench.cpp)
target_link_libraries(streets_bench PRIVATE relaylab_test_support)

add_executable(window_bench window_bench.cpp)
target_link_libraries(window_bench PRIVATE relaylab_window_support)

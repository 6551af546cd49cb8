cmake_minimum_required(VERSION 3.25)
project(RelayLab VERSION 0.1.0 LANGUAGES CXX)

option(BUILD_TESTING "Build the tests" ON)
option(RELAYLAB_BENCHMARKS "Build the benchmarks too; they need Google Benchmark" OFF)
option(RELAYLAB_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

include(cmake/compiler.cmake)
include(cmake/planner_digest.cmake)

find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport Svg LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(QuaZip-Qt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(cgif REQUIRED IMPORTED_TARGET cgif)

add_subdirectory(core)
add_subdirectory(course)
add_subdirectory(ui)
add_subdirectory(app)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()

include(cmake/packaging.cmake)

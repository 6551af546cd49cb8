find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

relaylab_add_library(relaylab_test_support support)
target_link_libraries(relaylab_test_support PUBLIC relaylab_course Qt6::Test QuaZip::QuaZip PkgConfig::shapelib)
target_include_directories(relaylab_test_support SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
target_compile_definitions(relaylab_test_support PRIVATE RELAYLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(relaylab_test_support PRIVATE <QTest> <QJsonArray> <QJsonDocument> <QJsonObject>)

# Each *_test.cpp below `folder` is one Qt Test program.
function(relaylab_add_tests folder support)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(file ${files})
        get_filename_component(name ${file} NAME_WE)
        add_executable(${name} ${file})
        target_link_libraries(${name} PRIVATE ${support})
        target_compile_definitions(${name} PRIVATE RELAYLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
        target_precompile_headers(${name} REUSE_FROM ${support})
        target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0 -fPIC>)
        set_target_properties(${name} PROPERTIES AUTOMOC ON POSITION_INDEPENDENT_CODE OFF)
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES
            TIMEOUT 1200 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
        if(ARGN)
            add_dependencies(${name} ${ARGN})
        endif()
    endforeach()
endfunction()

# The time goes into the libraries under test, so optimising the tests themselves only slows the build.
target_compile_options(relaylab_test_support PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

relaylab_add_tests(core relaylab_test_support)
relaylab_add_tests(course relaylab_test_support relaylab-cli)
relaylab_add_tests(app relaylab_test_support relaylab relaylab-cli)
relaylab_add_tests(releases relaylab_test_support relaylab-cli)

relaylab_add_library(relaylab_window_support window_support)
target_link_libraries(relaylab_window_support PUBLIC relaylab_ui relaylab_test_support)
target_compile_definitions(relaylab_window_support PRIVATE RELAYLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(relaylab_window_support PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
target_precompile_headers(relaylab_window_support PRIVATE <QtWidgets> window_support/driver.h)
relaylab_add_tests(ui relaylab_window_support relaylab relaylab-cli)

add_subdirectory(releases)
add_subdirectory(fuzz)
if(RELAYLAB_BENCHMARKS)
    add_subdirectory(bench)
endif()

# Two libraries, so that the build itself keeps Qt out of the model and the planners.
relaylab_add_library(relaylab_core model planners experiments)
target_include_directories(relaylab_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(relaylab_core PUBLIC Threads::Threads PRIVATE Eigen3::Eigen Boost::headers)
# Boost 1.74 would use std::unary_function, which libc++ has removed. An empty value agrees with later Boosts' own.
target_compile_definitions(relaylab_core PRIVATE $<$<CXX_COMPILER_ID:Clang,AppleClang>:BOOST_NO_CXX98_FUNCTION_BASE=>)
if(RELAYLAB_CORE_ONLY)
    return()
endif()

relaylab_add_library(relaylab_io io)
target_link_libraries(relaylab_io PUBLIC relaylab_core Qt6::Core PRIVATE nlohmann_json::nlohmann_json PkgConfig::GeographicLib PkgConfig::uchardet QuaZip::QuaZip)
target_link_libraries(relaylab_io PRIVATE relaylab_osmium PkgConfig::shapelib Iconv::Iconv)
target_compile_definitions(relaylab_io PUBLIC RELAYLAB_VERSION="${PROJECT_VERSION}")

relaylab_add_library(relaylab_course course)
target_link_libraries(relaylab_course PUBLIC relaylab_io PRIVATE nlohmann_json::nlohmann_json)

# English has a file too, for its plural forms.
qt_add_lrelease(relaylab_io
    TS_FILES ${PROJECT_SOURCE_DIR}/translations/relaylab_en.ts ${PROJECT_SOURCE_DIR}/translations/relaylab_zh_CN.ts
    QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(relaylab_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
qt_add_resources(relaylab_io python PREFIX /python BASE io/scripts FILES io/scripts/host.py)

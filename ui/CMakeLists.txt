relaylab_add_library(relaylab_ui .)
set_target_properties(relaylab_ui PROPERTIES AUTOMOC ON)
target_link_libraries(relaylab_ui
    PUBLIC relaylab_course Qt6::Widgets
    PRIVATE Qt6::Svg nlohmann_json::nlohmann_json relaylab_plots GIF::GIF PkgConfig::imagequant)
target_precompile_headers(relaylab_ui PRIVATE <QtWidgets> <algorithm> <condition_variable> <map> <set> <span> <thread>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE files CONFIGURE_DEPENDS
    ${resources}/*.json ${resources}/*.svg ${resources}/*.qss ${resources}/handouts/* ${resources}/scripts/*.py)
qt_add_resources(relaylab_ui resources PREFIX / BASE ${resources} FILES ${files})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
file(GLOB front_pages ${PROJECT_SOURCE_DIR}/*.md)
qt_add_resources(relaylab_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${front_pages})
relaylab_add_planner_digest(relaylab_ui)

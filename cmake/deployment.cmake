# On Windows and macOS, the installed folder holds Qt too. These rules have never been run.
if(APPLE)
    set_target_properties(relaylab PROPERTIES
        MACOSX_BUNDLE ON MACOSX_BUNDLE_BUNDLE_NAME "Relay Lab" MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    install(TARGETS relaylab BUNDLE DESTINATION .)
    install(TARGETS relaylab-cli DESTINATION relaylab.app/Contents/MacOS)
    set(CPACK_GENERATOR DragNDrop)
else()
    install(TARGETS relaylab relaylab-cli)
    # vcpkg puts the other libraries' DLLs beside each program that it builds.
    install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ TYPE BIN FILES_MATCHING PATTERN "*.dll")
    include(InstallRequiredSystemLibraries)
    set(CPACK_GENERATOR ZIP)
endif()
# Qt 6.5 renamed this argument.
if(Qt6_VERSION VERSION_LESS 6.5)
    qt_generate_deploy_app_script(TARGET relaylab FILENAME_VARIABLE deploy)
else()
    qt_generate_deploy_app_script(TARGET relaylab OUTPUT_SCRIPT deploy)
endif()
install(SCRIPT ${deploy})

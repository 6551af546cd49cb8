# Writes planner_digest.h, with a digest of all the code that decides a trial's result. The window keeps the
# trials of its experiments under that name, so a changed planner never shows its old results.
function(relaylab_add_planner_digest target)
    file(GLOB sources CONFIGURE_DEPENDS
        ${PROJECT_SOURCE_DIR}/core/model/* ${PROJECT_SOURCE_DIR}/core/planners/* ${PROJECT_SOURCE_DIR}/core/experiments/*)
    set(digests "")
    foreach(source ${sources})
        file(SHA256 ${source} digest)
        string(APPEND digests ${digest})
    endforeach()
    string(SHA256 digest "${digests}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
    file(CONFIGURE OUTPUT generated/planner_digest.h CONTENT "#define RELAYLAB_PLANNER_DIGEST \"${digest}\"\n")
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
endfunction()

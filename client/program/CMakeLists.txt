raywire_program(raywire
    raywire_app raywire_discovery raywire_menu raywire_platform raywire_text raywire_window
    fmt::fmt headers::cli11)
if(WIN32)
    set_target_properties(raywire PROPERTIES WIN32_EXECUTABLE ON) # No console opens behind it.
    target_sources(raywire PRIVATE "${PROJECT_SOURCE_DIR}/platform/windows/fast_gpu.c")
endif()

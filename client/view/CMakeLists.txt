raywire_library(view
    PUBLIC raywire_audio raywire_input raywire_render raywire_session headers::glm
    PRIVATE raywire_platform)

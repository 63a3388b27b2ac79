raywire_library(view
    PUBLIC raywire_audio raywire_input raywire_render raywire_rules raywire_session raywire_world
        headers::glm
    PRIVATE raywire_platform)

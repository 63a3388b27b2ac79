raywire_library(hud
    PUBLIC raywire_input raywire_overlay raywire_render raywire_rules raywire_session
        raywire_settings raywire_view
    PRIVATE raywire_window headers::glm)

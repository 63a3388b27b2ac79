raywire_library(wolf3d PUBLIC raywire_generate raywire_media raywire_rules raywire_world
    PRIVATE raywire_text raywire_yaml fmt::fmt headers::glm)

raywire_library(arena
    PUBLIC raywire_rules raywire_sim raywire_world
    PRIVATE raywire_endless raywire_text fmt::fmt headers::glm)

raywire_library(game
    PUBLIC raywire_arena raywire_enemies raywire_sim raywire_world
    PRIVATE fmt::fmt headers::glm)

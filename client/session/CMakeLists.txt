raywire_library(session
    PUBLIC raywire_net raywire_rules raywire_sim raywire_world
    PRIVATE fmt::fmt headers::glm)

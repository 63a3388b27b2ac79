raywire_library(generate PUBLIC raywire_world PRIVATE raywire_rules fmt::fmt headers::glm)

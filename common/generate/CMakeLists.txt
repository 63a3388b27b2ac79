raywire_library(generate PUBLIC raywire_world PRIVATE fmt::fmt headers::glm)

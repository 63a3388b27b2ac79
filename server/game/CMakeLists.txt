raywire_library(game PUBLIC raywire_arena raywire_enemies raywire_sim PRIVATE fmt::fmt headers::glm)

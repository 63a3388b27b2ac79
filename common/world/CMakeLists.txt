raywire_library(world PUBLIC glm::glm PRIVATE raywire_text raywire_yaml fmt::fmt)

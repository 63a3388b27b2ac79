raywire_library(world PUBLIC glm::glm PRIVATE raywire_text fmt::fmt)

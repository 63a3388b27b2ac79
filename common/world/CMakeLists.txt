raywire_library(world PUBLIC raywire_yaml headers::glm PRIVATE raywire_text fmt::fmt)

raywire_library(world PUBLIC raywire_rules raywire_yaml headers::glm PRIVATE raywire_text fmt::fmt)

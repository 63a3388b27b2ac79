raywire_library(endless PUBLIC raywire_generate raywire_world headers::glm PRIVATE raywire_rules)

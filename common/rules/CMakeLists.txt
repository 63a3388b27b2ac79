raywire_library(rules PUBLIC headers::glm)

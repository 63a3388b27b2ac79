raywire_library(settings
    PUBLIC raywire_input headers::glm
    PRIVATE raywire_platform raywire_rules raywire_text raywire_yaml fmt::fmt)

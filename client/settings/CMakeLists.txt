raywire_library(settings
    PUBLIC raywire_input
    PRIVATE raywire_platform raywire_rules raywire_text raywire_yaml fmt::fmt)

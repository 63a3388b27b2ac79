raywire_library(browser
    PUBLIC raywire_net raywire_rules
    PRIVATE raywire_discovery raywire_text fmt::fmt)

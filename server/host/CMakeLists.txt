raywire_library(host
    PUBLIC raywire_arena raywire_bots raywire_discovery raywire_game raywire_interest raywire_net
           raywire_rules raywire_sim raywire_text
    PRIVATE fmt::fmt)

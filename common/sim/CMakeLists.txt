raywire_library(sim PUBLIC raywire_rules raywire_world)

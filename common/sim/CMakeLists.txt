raywire_library(sim PUBLIC raywire_world)

raywire_library(bots PUBLIC raywire_game raywire_sim raywire_world)

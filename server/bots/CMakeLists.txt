raywire_library(bots PUBLIC raywire_game)

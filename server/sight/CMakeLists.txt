raywire_library(sight PUBLIC raywire_game)

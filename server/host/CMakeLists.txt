raywire_library(host PUBLIC raywire_bots raywire_sight)

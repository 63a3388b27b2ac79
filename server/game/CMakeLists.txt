raywire_library(game PUBLIC raywire_net)

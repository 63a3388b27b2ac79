raywire_library(session PUBLIC raywire_net)

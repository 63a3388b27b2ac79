raywire_library(interest PUBLIC raywire_game raywire_sim PRIVATE raywire_net headers::glm)

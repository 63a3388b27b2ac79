raywire_library(interest PUBLIC raywire_game raywire_net raywire_sim PRIVATE headers::glm)

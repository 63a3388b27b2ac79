raywire_library(interest PUBLIC raywire_arena raywire_net raywire_sim PRIVATE headers::glm)

raywire_library(swarm
    PUBLIC raywire_client_net raywire_session raywire_sockets
    PRIVATE raywire_net raywire_platform fmt::fmt)

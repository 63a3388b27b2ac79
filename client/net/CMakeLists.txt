raywire_library(client_net
    PUBLIC raywire_net raywire_session raywire_sockets
    PRIVATE raywire_platform raywire_text spdlog::spdlog)

raywire_library(client_net
    PUBLIC raywire_browser raywire_net raywire_session raywire_sockets
    PRIVATE raywire_discovery raywire_platform raywire_text fmt::fmt spdlog::spdlog)

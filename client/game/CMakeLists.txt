raywire_library(client_game
    PUBLIC raywire_client_net raywire_net raywire_platform raywire_session raywire_sockets
    PRIVATE raywire_asset_loader raywire_host raywire_server_run fmt::fmt
        spdlog::spdlog)

raywire_library(server_run
    PUBLIC raywire_asset_loader raywire_host raywire_net raywire_platform raywire_sockets
    PRIVATE raywire_text raywire_yaml spdlog::spdlog)

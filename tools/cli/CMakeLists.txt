raywire_program(raywire-tool
    raywire_asset_loader raywire_bots raywire_browser raywire_client_net raywire_discovery
    raywire_endless raywire_game raywire_generate raywire_media raywire_net raywire_platform raywire_rules
    raywire_server_run raywire_sockets raywire_swarm raywire_text raywire_tiled raywire_wolf3d
    raywire_world raywire_yaml
    fmt::fmt headers::asio headers::cli11 headers::glm headers::json spdlog::spdlog)

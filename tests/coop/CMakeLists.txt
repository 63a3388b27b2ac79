raywire_test(coop
    raywire_asset_loader raywire_bots raywire_game raywire_generate raywire_platform
    raywire_server_run raywire_session raywire_sim raywire_virtual_network raywire_world
    headers::glm)

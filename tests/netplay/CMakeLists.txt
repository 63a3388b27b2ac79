raywire_test(netplay
    raywire_asset_loader raywire_platform raywire_session raywire_sim raywire_virtual_network
    raywire_world fmt::fmt headers::glm)

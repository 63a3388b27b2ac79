raywire_test(app
    raywire_app raywire_asset_loader raywire_client_game raywire_gl raywire_menu raywire_overlay
    raywire_platform raywire_settings raywire_test_desktop raywire_text raywire_window
    fmt::fmt headers::glm PkgConfig::imgui)

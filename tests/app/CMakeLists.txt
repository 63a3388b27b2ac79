raywire_test(app
    raywire_app raywire_menu raywire_overlay raywire_settings raywire_test_desktop raywire_window
    PkgConfig::imgui)

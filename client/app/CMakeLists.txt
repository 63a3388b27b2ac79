raywire_library(app
    PUBLIC raywire_asset_loader raywire_audio raywire_hud raywire_input raywire_menu raywire_net
        raywire_overlay raywire_platform raywire_render raywire_rules raywire_server_run
        raywire_settings raywire_view raywire_window raywire_world Threads::Threads
    PRIVATE raywire_client_game raywire_endless raywire_generate raywire_gl raywire_session
        raywire_text headers::glm headers::json spdlog::spdlog)

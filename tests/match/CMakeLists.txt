raywire_test(match
    raywire_arena raywire_asset_loader raywire_bots raywire_game raywire_generate raywire_interest
    raywire_sim)

raywire_test(match
    raywire_asset_loader raywire_bots raywire_game raywire_generate raywire_interest raywire_sim)

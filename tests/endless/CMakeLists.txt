raywire_test(endless
    raywire_endless raywire_game raywire_generate raywire_interest raywire_net raywire_platform
    raywire_session raywire_sim raywire_virtual_network raywire_world fmt::fmt headers::glm)

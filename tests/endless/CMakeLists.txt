raywire_test(endless
    raywire_arena raywire_endless raywire_generate raywire_interest raywire_net raywire_platform
    raywire_session raywire_sim raywire_virtual_network raywire_world fmt::fmt headers::glm)

raywire_test(sim raywire_sim raywire_world fmt::fmt headers::glm)

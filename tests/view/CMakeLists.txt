raywire_test(view raywire_render raywire_session raywire_view headers::glm)

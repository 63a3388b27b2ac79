raywire_test(media raywire_media headers::glm)

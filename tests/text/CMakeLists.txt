raywire_test(text raywire_game raywire_text)

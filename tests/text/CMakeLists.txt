raywire_test(text raywire_arena raywire_text)

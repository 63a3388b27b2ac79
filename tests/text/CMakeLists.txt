raywire_test(text raywire_text)

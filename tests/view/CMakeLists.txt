raywire_test(view raywire_view)

raywire_test(menu raywire_input raywire_menu)

raywire_test(yaml raywire_yaml fmt::fmt)

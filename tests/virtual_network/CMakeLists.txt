raywire_library(virtual_network
    PUBLIC raywire_host raywire_net raywire_session raywire_test_support headers::glm
    PRIVATE fmt::fmt)

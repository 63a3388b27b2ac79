raywire_library(test_desktop
    PUBLIC raywire_media raywire_test_support headers::glm
    PRIVATE raywire_platform)
target_compile_options(raywire_test_desktop PRIVATE -Og)

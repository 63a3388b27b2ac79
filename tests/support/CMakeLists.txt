raywire_library(test_support
    PUBLIC raywire_net raywire_platform raywire_world Catch2::Catch2 rapidcheck)
target_compile_options(raywire_test_support PRIVATE -O0)
target_compile_definitions(raywire_test_support PUBLIC RAYWIRE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

raywire_library(discovery PUBLIC raywire_net raywire_rules PRIVATE fmt::fmt)
target_compile_definitions(raywire_discovery PRIVATE RAYWIRE_VERSION="${PROJECT_VERSION}")

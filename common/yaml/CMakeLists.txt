find_package(yaml-cpp REQUIRED)
raywire_library(yaml PRIVATE raywire_text fmt::fmt yaml-cpp)

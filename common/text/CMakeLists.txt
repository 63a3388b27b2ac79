find_package(utf8cpp REQUIRED)

raywire_library(text PUBLIC fmt::fmt PRIVATE utf8cpp)

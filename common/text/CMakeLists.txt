find_package(utf8cpp REQUIRED)

raywire_library(text PRIVATE utf8cpp)

find_package(tinyobjloader REQUIRED)
raywire_library(media PUBLIC glm::glm PRIVATE fmt::fmt tinyobjloader::tinyobjloader)

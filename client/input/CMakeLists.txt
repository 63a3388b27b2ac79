find_package(glfw3 REQUIRED)

raywire_library(input PUBLIC raywire_rules headers::glm PRIVATE glfw)
target_compile_definitions(raywire_input PRIVATE GLFW_INCLUDE_NONE)

find_package(glfw3 REQUIRED)

raywire_library(window
    PUBLIC raywire_input raywire_media headers::glm
    PRIVATE raywire_gl raywire_platform glfw headers::utf8 spdlog::spdlog)
target_compile_definitions(raywire_window PRIVATE GLFW_INCLUDE_NONE)

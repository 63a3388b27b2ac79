find_package(glfw3 REQUIRED)
raywire_test(render raywire_render glfw)

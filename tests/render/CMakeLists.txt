find_package(glfw3 REQUIRED)
raywire_test(render
    raywire_asset_loader raywire_endless raywire_gl raywire_glad raywire_render raywire_world glfw
    headers::glm)

add_dependencies(test_render raywire)
# These also show that no case leaves anything behind that harms the next.
add_test(NAME "render: all cases in one process" COMMAND test_render --order rand --rng-seed 1)
add_test(NAME "render: all cases on zink" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/on-zink"
                                                  "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set_tests_properties("render: all cases on zink" PROPERTIES TIMEOUT 1500 COST 1000)

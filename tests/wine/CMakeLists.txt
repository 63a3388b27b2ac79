# scripts/test-windows runs these.
raywire_test(wine BY_HAND raywire_media raywire_platform raywire_test_desktop headers::json)
add_dependencies(test_wine raywire raywire-server raywire-tool)
target_compile_definitions(test_wine PRIVATE RAYWIRE_CMAKE="${CMAKE_COMMAND}")

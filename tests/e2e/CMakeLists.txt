raywire_test(e2e raywire_platform raywire_test_desktop nlohmann_json::nlohmann_json)
add_dependencies(test_e2e raywire raywire-server)

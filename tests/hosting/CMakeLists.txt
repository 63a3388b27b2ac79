raywire_test(hosting raywire_test_desktop raywire_server_config raywire_link
             nlohmann_json::nlohmann_json)
add_dependencies(test_hosting raywire-server raywire-tool)
target_compile_definitions(test_hosting PRIVATE RAYWIRE_CMAKE="${CMAKE_COMMAND}")

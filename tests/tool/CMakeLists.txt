raywire_test(tool raywire_test_desktop raywire_platform nlohmann_json::nlohmann_json)
add_dependencies(test_tool raywire-tool)

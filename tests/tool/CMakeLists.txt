raywire_test(tool raywire_media raywire_platform raywire_test_desktop headers::json)
add_dependencies(test_tool raywire-tool)

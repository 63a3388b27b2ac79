add_subdirectory(text)
add_subdirectory(yaml)
add_subdirectory(media)
add_subdirectory(world)

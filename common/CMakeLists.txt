add_subdirectory(text)
add_subdirectory(media)
add_subdirectory(world)

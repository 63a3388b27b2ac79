add_subdirectory(gl)
add_subdirectory(render)
add_subdirectory(audio)

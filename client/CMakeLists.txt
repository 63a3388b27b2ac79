add_subdirectory(gl)
add_subdirectory(audio)

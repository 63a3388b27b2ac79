# Run with -P: writes every file in FOLDER to OUTPUT, as C++ initialisers of a name and a text.

file(GLOB_RECURSE names RELATIVE "${FOLDER}" "${FOLDER}/*")
set(initialisers "")
foreach(name IN LISTS names)
    file(READ "${FOLDER}/${name}" text)
    string(APPEND initialisers "{\"${name}\", R\"glsl(${text})glsl\"},\n")
endforeach()
file(WRITE "${OUTPUT}" "${initialisers}")

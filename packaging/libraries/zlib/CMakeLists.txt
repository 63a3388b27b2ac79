# zlib's own CMake file always builds a shared library too. This builds the sources in ZLIB as a
# static one, and only the part that unpacks.
cmake_minimum_required(VERSION 3.25)
project(zlib C)

set(sources adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c)
list(TRANSFORM sources PREPEND "${ZLIB}/")
add_library(z STATIC ${sources})

install(TARGETS z)
install(FILES "${ZLIB}/zlib.h" "${ZLIB}/zconf.h" DESTINATION include)

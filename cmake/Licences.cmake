# Installs the licence of all code that is compiled into the programs, in `manual`/licences.

set(debian_packages libasio-dev libcli11-dev libflatbuffers-dev libglm-dev libstb-dev libutfcpp-dev
                    nlohmann-json3-dev python3-glad fonts-dejavu-core)
if(RAYWIRE_LIBRARIES)
    list(APPEND debian_packages fonts-wqy-microhei)
    install(DIRECTORY "${RAYWIRE_LIBRARIES}/share/licences" DESTINATION ${manual})
    install(FILES packaging/libraries/README.txt DESTINATION ${manual}/licences)
    # Debian's copyright files refer to these.
    foreach(text Apache-2.0 GPL-2 GPL-3 LGPL-2 LGPL-2.1)
        install(FILES /usr/share/common-licenses/${text} DESTINATION ${manual}/licences/common-licenses)
    endforeach()
    set(need "")
else()
    # The others are Debian's shared libraries, but part of each is in its headers.
    list(APPEND debian_packages libfmt-dev libimgui-dev libspdlog-dev)
    set(need OPTIONAL) # A server's build lacks some, and other systems keep them elsewhere.
endif()
if(WIN32)
    list(APPEND debian_packages mingw-w64-common gcc-mingw-w64-base)
endif()

# The Unicode tables come from ICU, whose package has its version in its name.
file(GLOB icu_notices /usr/share/doc/libicu[0-9]*/copyright)
install(FILES ${icu_notices} DESTINATION ${manual}/licences/icu COMPONENT common)

foreach(package IN LISTS debian_packages)
    string(REGEX REPLACE "-dev$" "" name ${package})
    install(FILES /usr/share/doc/${package}/copyright DESTINATION ${manual}/licences/${name}
            ${need} COMPONENT common)
endforeach()

# What `cmake --install` copies. Every destination is relative, so the tree can be moved.

install(TARGETS raywire-tool DESTINATION bin COMPONENT common)
install(DIRECTORY assets maps DESTINATION share/raywire COMPONENT common)
install(DIRECTORY docs DESTINATION share/doc/raywire COMPONENT common)
install(FILES README.md LICENSE DESTINATION share/doc/raywire COMPONENT common)

install(TARGETS raywire-server DESTINATION bin COMPONENT server)
install(FILES packaging/server.yaml DESTINATION share/doc/raywire/packaging COMPONENT server)

if(RAYWIRE_BUILD_CLIENT)
    install(TARGETS raywire DESTINATION bin COMPONENT game)
    install(DIRECTORY "${PROJECT_BINARY_DIR}/share/raywire/fonts" DESTINATION share/raywire
            COMPONENT game)
    install(FILES /usr/share/doc/fonts-dejavu-core/copyright DESTINATION share/raywire/fonts
            OPTIONAL COMPONENT game)
    install(FILES packaging/raywire.desktop DESTINATION share/applications COMPONENT game)
    install(FILES assets/icon.png DESTINATION share/icons/hicolor/256x256/apps RENAME raywire.png
            COMPONENT game)
endif()

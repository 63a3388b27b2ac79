# Debian packages: raywire, raywire-server, and raywire-common, which both need.

# These name places outside the prefix, so only the package has them.
install(FILES packaging/server.yaml DESTINATION /etc/raywire COMPONENT service EXCLUDE_FROM_ALL)
install(FILES packaging/raywire-server.service DESTINATION /lib/systemd/system COMPONENT service
        EXCLUDE_FROM_ALL)
set(CPACK_COMPONENT_SERVER_GROUP hosting)
set(CPACK_COMPONENT_SERVICE_GROUP hosting)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Raywire project")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_DEBIAN_COMMON_PACKAGE_NAME raywire-common)
set(CPACK_DEBIAN_COMMON_DESCRIPTION "The maps, the art, the manual and raywire-tool.")
set(common "raywire-common (= ${PROJECT_VERSION})")

set(CPACK_DEBIAN_HOSTING_PACKAGE_NAME raywire-server)
set(CPACK_DEBIAN_HOSTING_DESCRIPTION "The dedicated server and its systemd unit.")
set(CPACK_DEBIAN_HOSTING_PACKAGE_DEPENDS "${common}")
file(GLOB CPACK_DEBIAN_HOSTING_PACKAGE_CONTROL_EXTRA "${PROJECT_SOURCE_DIR}/packaging/debian/*")

set(CPACK_DEBIAN_GAME_PACKAGE_NAME raywire)
set(CPACK_DEBIAN_GAME_DESCRIPTION "The game. It needs OpenGL 4.3.")
# The package links to the font, and GLFW opens the others at run time: dpkg-shlibdeps sees neither.
set(CPACK_DEBIAN_GAME_PACKAGE_DEPENDS "${common}, fonts-wqy-microhei, libgl1, libxi6, libxrandr2")

include(CPack)

# What `cmake --install` puts in place, and the Debian package made of it.
include(CMakePackageConfigHelpers)

set(id org.rectiplan.Rectiplan)
install(TARGETS rectiplan)
install(FILES ${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ../rectiplan.svg RENAME ${id}.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES rectiplan.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ../examples DESTINATION ${CMAKE_INSTALL_DATADIR}/rectiplan)
install(FILES ${PROJECT_SOURCE_DIR}/README.md copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/rectiplan)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/rectiplan)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Rectiplan)
install(TARGETS rectiplan_core EXPORT Rectiplan INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/core/api/rectiplan.h TYPE INCLUDE)
install(EXPORT Rectiplan NAMESPACE Rectiplan:: FILE RectiplanTargets.cmake DESTINATION ${config_folder})
install(FILES RectiplanConfig.cmake ${PROJECT_SOURCE_DIR}/core/dependencies.cmake DESTINATION ${config_folder})
write_basic_package_version_file(RectiplanConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/RectiplanConfigVersion.cmake DESTINATION ${config_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME rectiplan)
set(CPACK_PACKAGE_CONTACT "The Rectiplan developers")
set(CPACK_PACKAGE_DESCRIPTION "Sketch walls, or list the rooms that must touch, and see the floorplan follow.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads its plugins at run time, so no linker names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "qt6-qpa-plugins, qt6-image-formats-plugin-pdf, qt6-svg-plugins | libqt6svg6 (<< 6.5), fonts-inter | fonts-dejavu-core")
# For linking against Rectiplan::core.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "coinor-libclp-dev, libcsv-dev, libgraphviz-dev, libicu-dev, liblemon-dev, libpugixml-dev, libzip-dev, zlib1g-dev")
include(CPack)

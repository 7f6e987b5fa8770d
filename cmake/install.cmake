# The installed tree and the Debian package. Their own paths are relative, so the tree can move.

include(CMakePackageConfigHelpers)
get_target_property(library_type ginac-denest TYPE)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ginac-denest")

install(TARGETS ginac-denest EXPORT ginac-denest-targets
  INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ginac-denest TYPE INCLUDE)
install(DIRECTORY docs/ ginsh-scripts TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)

if(GINAC_DENEST_GINSH)
  install(TARGETS ginsh-denest)
  install(TARGETS ginsh-plugin DESTINATION "${CMAKE_INSTALL_LIBDIR}/ginac-denest")
  configure_file(plugin/ginsh/ginsh-denest.1.in ginsh-denest.1 @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/ginsh-denest.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

# Only an archive needs its user to link FLINT.
set(flint_for_archive "")
if(library_type STREQUAL "STATIC_LIBRARY")
  get_target_property(flint_for_archive ginac-denest::flint INTERFACE_LINK_LIBRARIES)
endif()

# find_package(ginac-denest)
install(EXPORT ginac-denest-targets NAMESPACE ginac-denest:: DESTINATION "${package_dir}")
configure_file(cmake/ginac-denest-config.cmake.in package/ginac-denest-config.cmake @ONLY)
write_basic_package_version_file(package/ginac-denest-config-version.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES cmake/ginac-denest-dependencies.cmake cmake/FindCLN.cmake
  "${PROJECT_BINARY_DIR}/package/ginac-denest-config.cmake"
  "${PROJECT_BINARY_DIR}/package/ginac-denest-config-version.cmake"
  DESTINATION "${package_dir}")

# pkg-config ginac-denest
file(RELATIVE_PATH libdir_to_includedir
  "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN flint_for_archive " " pc_libs)
configure_file(cmake/ginac-denest.pc.in package/ginac-denest.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/package/ginac-denest.pc"
  DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

# cpack -G DEB
if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT
    "Ginacdenest maintainers <maintainers@users.noreply.ginacdenest.example>")
  set(CPACK_PACKAGE_DESCRIPTION "Denests roots, rationalizes denominators and decides zeros and signs.
Holds the library, its header, and ginsh-denest, which starts ginsh with
the functions loaded.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "ginac-tools, libginac-dev, pkg-config")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # Written here, because CPack's own generator takes the plugin for a library and warns.
  set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${PROJECT_BINARY_DIR}/package/shlibs")
  file(WRITE "${CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA}"
    "libginac-denest ${PROJECT_VERSION_MAJOR} ginac-denest (>= ${PROJECT_VERSION})\n")
  include(CPack)
endif()

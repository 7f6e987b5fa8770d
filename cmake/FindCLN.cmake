# Defines cln::cln. The package file of a GiNaC that was installed by CMake requires a package for
# CLN, but installs no way to find one, and most builds of CLN have none.

include(FindPackageHandleStandardArgs)

if(NOT TARGET cln::cln)
  find_package(CLN CONFIG QUIET)
endif()
if(TARGET cln::cln)
  set(CLN_FOUND TRUE)
  return()
endif()

find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(ginac_denest_cln QUIET cln)
endif()
find_path(CLN_INCLUDE_DIR cln/cln.h HINTS ${ginac_denest_cln_INCLUDE_DIRS})
find_library(CLN_LIBRARY cln HINTS ${ginac_denest_cln_LIBRARY_DIRS})
find_package_handle_standard_args(CLN REQUIRED_VARS CLN_LIBRARY CLN_INCLUDE_DIR)

if(CLN_FOUND)
  add_library(cln::cln UNKNOWN IMPORTED)
  set_target_properties(cln::cln PROPERTIES
    IMPORTED_LOCATION "${CLN_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${CLN_INCLUDE_DIR}")
endif()

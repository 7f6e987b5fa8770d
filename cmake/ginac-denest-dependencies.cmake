# Finds GiNaC, for the build and again for find_package(ginac-denest). The function defines an
# imported target, or sets ginac_denest_missing to a message.

set(ginac_denest_missing "")

function(ginac_denest_find_ginac)
  if(TARGET ginac-denest::ginac)
    return()
  endif()
  if(NOT TARGET ginac::ginac)
    # GiNaC's package file ends the configuration unless it finds CLN, so look for that first.
    list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
    find_package(CLN QUIET)
    if(CLN_FOUND)
      find_package(ginac CONFIG QUIET)
    endif()
  endif()
  if(TARGET ginac::ginac)
    set(ginac ginac::ginac)
  else()
    find_package(PkgConfig QUIET)
    if(PKG_CONFIG_FOUND)
      pkg_check_modules(ginac_denest_ginac QUIET IMPORTED_TARGET "ginac>=1.8")
    endif()
    if(NOT ginac_denest_ginac_FOUND)
      set(ginac_denest_missing
        "GiNaC 1.8 or later was not found (Debian: libginac-dev and pkg-config)." PARENT_SCOPE)
      return()
    endif()
    set(ginac PkgConfig::ginac_denest_ginac)
  endif()
  add_library(ginac-denest::ginac INTERFACE IMPORTED)
  target_link_libraries(ginac-denest::ginac INTERFACE ${ginac})
endfunction()

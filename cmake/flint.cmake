# Finds FLINT 3, or FLINT 2.9 with Arb, by their files: 2.9 has no pkg-config or CMake file.

function(ginac_denest_refuse_flint reason)
  message(FATAL_ERROR "ginac-denest needs FLINT 3, or FLINT 2.9 with Arb (Debian: libflint-dev "
    "and libflint-arb-dev), but ${reason}.")
endfunction()

function(ginac_denest_require_found)
  foreach(part IN LISTS ARGN)
    if(NOT ${part})
      ginac_denest_refuse_flint("${part} was not found")
    endif()
  endforeach()
endfunction()

# The headers and the library are found apart, so they may come from two installations.
function(ginac_denest_require_flint_library version)
  if(CMAKE_CROSSCOMPILING)
    return()
  endif()
  set(folder "${PROJECT_BINARY_DIR}/CMakeFiles/flint-version")
  file(WRITE "${folder}/version.cpp" [[
    #include <stdio.h>
    extern "C" char flint_version[];
    int main() { return fputs(flint_version, stdout) < 0; }
  ]])
  try_run(GINAC_DENEST_FLINT_STATUS GINAC_DENEST_FLINT_LINKS "${folder}" "${folder}/version.cpp"
    LINK_LIBRARIES "${FLINT_LIBRARY}" "${MPFR_LIBRARY}" "${GMP_LIBRARY}"
    COMPILE_OUTPUT_VARIABLE messages RUN_OUTPUT_VARIABLE printed)
  if(NOT GINAC_DENEST_FLINT_LINKS)
    ginac_denest_refuse_flint("a program does not link to ${FLINT_LIBRARY}:\n${messages}")
  elseif(NOT GINAC_DENEST_FLINT_STATUS EQUAL 0)
    ginac_denest_refuse_flint("a program that links to ${FLINT_LIBRARY} does not run:\n${printed}")
  elseif(NOT printed VERSION_EQUAL version)
    ginac_denest_refuse_flint("the headers in ${FLINT_INCLUDE_DIR} are of FLINT ${version}, and \
${FLINT_LIBRARY} is FLINT ${printed}. Set FLINT_INCLUDE_DIR and FLINT_LIBRARY")
  endif()
endfunction()

# Defines ginac-denest::flint.
function(ginac_denest_find_flint)
  find_path(FLINT_INCLUDE_DIR flint/flint.h)
  find_library(FLINT_LIBRARY flint)
  find_library(MPFR_LIBRARY mpfr)
  find_library(GMP_LIBRARY gmp)
  ginac_denest_require_found(FLINT_INCLUDE_DIR FLINT_LIBRARY MPFR_LIBRARY GMP_LIBRARY)
  set(includes "${FLINT_INCLUDE_DIR}")
  set(libraries "${FLINT_LIBRARY}" "${MPFR_LIBRARY}" "${GMP_LIBRARY}")

  file(STRINGS "${FLINT_INCLUDE_DIR}/flint/flint.h" definition REGEX "define +FLINT_VERSION ")
  string(REGEX MATCH "[0-9]+\\.[0-9.]+" version "${definition}")
  if(NOT version VERSION_GREATER_EQUAL 2.9)
    ginac_denest_refuse_flint("the headers in ${FLINT_INCLUDE_DIR} are of FLINT ${version}")
  elseif(version VERSION_LESS 3)
    find_path(ARB_INCLUDE_DIR arb.h)
    find_library(ARB_LIBRARY NAMES flint-arb arb)
    ginac_denest_require_found(ARB_INCLUDE_DIR ARB_LIBRARY)
    list(APPEND includes "${ARB_INCLUDE_DIR}")
    list(PREPEND libraries "${ARB_LIBRARY}")
  elseif(ARB_INCLUDE_DIR OR ARB_LIBRARY)
    ginac_denest_refuse_flint("FLINT ${version} has its own Arb and cannot be paired with Arb 2. \
Unset ARB_INCLUDE_DIR and ARB_LIBRARY")
  elseif(NOT EXISTS "${FLINT_INCLUDE_DIR}/flint/arb.h")
    ginac_denest_refuse_flint("FLINT ${version} in ${FLINT_INCLUDE_DIR} lacks its own arb.h")
  endif()
  ginac_denest_require_flint_library(${version})

  add_library(ginac-denest::flint INTERFACE IMPORTED)
  target_include_directories(ginac-denest::flint INTERFACE ${includes})
  target_link_libraries(ginac-denest::flint INTERFACE ${libraries})
endfunction()

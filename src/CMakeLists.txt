# The exact core and the layer over GiNaC, compiled once for the library, the plugin and the tests.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ginac-denest-core OBJECT ${sources})
target_include_directories(ginac-denest-core PUBLIC . "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(ginac-denest-core PUBLIC ginac-denest::ginac ginac-denest::flint)
ginac_denest_unit_per_folder(ginac-denest-core)
if(GINAC_DENEST_UNITY)
  target_precompile_headers(ginac-denest-core PRIVATE <ginac/ginac.h> <algorithm> <chrono>
    <functional> <map> <optional> <set> <span> <unordered_map> <unordered_set> <variant>
    arith/flint.h)
endif()

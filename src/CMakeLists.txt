# The algorithms and the visitors, compiled once for the library, the plugin and the unit tests.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ginac-denest-core OBJECT ${sources})
target_compile_features(ginac-denest-core PUBLIC cxx_std_20)
target_include_directories(ginac-denest-core PUBLIC . "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(ginac-denest-core PUBLIC ginac cln flint-arb flint gmp)
set_target_properties(ginac-denest-core PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

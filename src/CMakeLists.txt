# The algorithms and the visitors, compiled once for the library, the plugin and the unit tests.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ginac-denest-core OBJECT ${sources})
target_include_directories(ginac-denest-core PUBLIC . "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(ginac-denest-core PUBLIC ginac-denest::ginac ginac-denest::flint)

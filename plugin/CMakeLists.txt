# The registered functions. Whatever links them supplies host.h.
add_library(ginac-denest-functions OBJECT functions.cpp option_list.cpp)
target_include_directories(ginac-denest-functions PUBLIC .)
target_link_libraries(ginac-denest-functions PUBLIC ginac-denest-core)
ginac_denest_unit_per_folder(ginac-denest-functions)

add_library(ginac-denest-library-host OBJECT library_host.cpp)
target_link_libraries(ginac-denest-library-host PUBLIC ginac-denest-functions)

# Inside another project the default is an archive, so that its programs run wherever it puts them.
if(NOT DEFINED BUILD_SHARED_LIBS)
  set(BUILD_SHARED_LIBS ${PROJECT_IS_TOP_LEVEL})
endif()
add_library(ginac-denest $<TARGET_OBJECTS:ginac-denest-core>
  $<TARGET_OBJECTS:ginac-denest-functions> $<TARGET_OBJECTS:ginac-denest-library-host>)
add_library(ginac-denest::ginac-denest ALIAS ginac-denest)
target_include_directories(ginac-denest PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_compile_features(ginac-denest INTERFACE cxx_std_11)
target_link_libraries(ginac-denest PUBLIC ginac-denest::ginac PRIVATE ginac-denest::flint)
set_target_properties(ginac-denest PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
  ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
if(BUILD_SHARED_LIBS)
  ginac_denest_export_only(ginac-denest "${CMAKE_CURRENT_SOURCE_DIR}/library.map")
  # Even without our other install rules: the project's installed programs need this file.
  if(NOT GINAC_DENEST_INSTALL AND NOT PROJECT_IS_TOP_LEVEL)
    install(TARGETS ginac-denest LIBRARY NAMELINK_SKIP)
  endif()
endif()

if(GINAC_DENEST_GINSH)
  add_subdirectory(ginsh)
endif()

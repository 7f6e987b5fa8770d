# Reading scripts. Knows neither GiNaC nor ginsh's process.
add_library(ginsh-script OBJECT encoding.cpp notation.cpp script.cpp)
target_include_directories(ginsh-script PUBLIC ..)

# Preloaded into ginsh. It holds the core itself, so the library need export nothing for it.
add_library(ginsh-plugin MODULE
  ginsh_host.cpp help.cpp input_hooks.cpp interrupt.cpp session.cpp)
target_link_libraries(ginsh-plugin PRIVATE
  ginsh-script ginac-denest-functions ginac-denest-core ${CMAKE_DL_LIBS})
ginac_denest_export_only(ginsh-plugin "${CMAKE_CURRENT_SOURCE_DIR}/plugin.map")
# A fortified <stdio.h> defines fread itself.
set_source_files_properties(input_hooks.cpp PROPERTIES COMPILE_OPTIONS -U_FORTIFY_SOURCE)

add_executable(ginsh-denest launcher.cpp)
target_link_libraries(ginsh-denest PRIVATE ginsh-script)
add_dependencies(ginsh-denest ginsh-plugin)

# The launcher finds the plugin by the same relative path in the build tree and once installed.
file(RELATIVE_PATH plugin_dir
  "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/ginac-denest")
set_target_properties(ginsh-denest PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
cmake_path(SET plugin_output NORMALIZE "${PROJECT_BINARY_DIR}/bin/${plugin_dir}")
set_target_properties(ginsh-plugin PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${plugin_output}")

find_program(GINSH_EXECUTABLE ginsh HINTS "${ginac_denest_ginac_PREFIX}/bin"
  DOC "The ginsh that uses the GiNaC we link to")

# AddressSanitizer's runtime must be the first library in a program that was built without it.
set(sanitizer_runtime "")
if(GINAC_DENEST_SANITIZE)
  execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=libasan.so
    OUTPUT_VARIABLE sanitizer_runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()

target_compile_definitions(ginsh-denest PRIVATE
  VERSION="${PROJECT_VERSION}"
  PLUGIN_PATH="${plugin_dir}/$<TARGET_FILE_NAME:ginsh-plugin>"
  GINSH_PATH="${GINSH_EXECUTABLE}"
  SANITIZER_RUNTIME="${sanitizer_runtime}")

# Reading scripts. Knows neither GiNaC nor ginsh's process.
add_library(ginsh-script OBJECT encoding.cpp notation.cpp parser_stack.cpp script.cpp statement.cpp)
target_include_directories(ginsh-script PUBLIC ..)
ginac_denest_unit_per_folder(ginsh-script)

# Preloaded into ginsh. It holds the core itself, so the library need export nothing for it.
add_library(ginsh-plugin MODULE
  answer_words.cpp ginsh_host.cpp help.cpp interrupt.cpp script_input.cpp session.cpp
  terminal_input.cpp)
target_link_libraries(ginsh-plugin PRIVATE
  ginsh-script ginac-denest-functions ginac-denest-core ${CMAKE_DL_LIBS})
ginac_denest_export_only(ginsh-plugin "${CMAKE_CURRENT_SOURCE_DIR}/plugin.map")
# Fortified headers define fread and read themselves.
target_compile_options(ginsh-plugin PRIVATE -U_FORTIFY_SOURCE)
ginac_denest_unit_per_folder(ginsh-plugin)

# A program that starts `ginsh` with `plugin`, which is absolute or relative to the program.
function(ginac_denest_add_launcher target ginsh plugin)
  # AddressSanitizer's runtime must be the first library in a program that was built without it.
  set(sanitizer_runtime "")
  if(GINAC_DENEST_SANITIZE)
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=libasan.so
      OUTPUT_VARIABLE sanitizer_runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
  endif()
  add_executable(${target} "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/launcher.cpp")
  target_link_libraries(${target} PRIVATE ginsh-script)
  add_dependencies(${target} ginsh-plugin)
  target_compile_definitions(${target} PRIVATE VERSION="${PROJECT_VERSION}"
    PLUGIN_PATH="${plugin}" GINSH_PATH="${ginsh}" SANITIZER_RUNTIME="${sanitizer_runtime}")
endfunction()

# The ginsh that was installed with GiNaC's headers comes before any other.
get_target_property(ginac ginac-denest::ginac INTERFACE_LINK_LIBRARIES)
get_target_property(beside_ginac ${ginac} INTERFACE_INCLUDE_DIRECTORIES)
list(TRANSFORM beside_ginac APPEND /../bin)
set(ginsh_doc "The ginsh that uses the GiNaC we link to")
find_program(GINSH_EXECUTABLE ginsh PATHS ${beside_ginac} NO_DEFAULT_PATH DOC "${ginsh_doc}")
find_program(GINSH_EXECUTABLE ginsh HINTS "${ginac_denest_ginac_PREFIX}/bin" DOC "${ginsh_doc}")

# The launcher finds the plugin by the same relative path in the build tree and once installed.
file(RELATIVE_PATH plugin_dir
  "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/ginac-denest")
ginac_denest_add_launcher(ginsh-denest
  "${GINSH_EXECUTABLE}" "${plugin_dir}/$<TARGET_FILE_NAME:ginsh-plugin>")
set_target_properties(ginsh-denest PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
cmake_path(SET plugin_output NORMALIZE "${PROJECT_BINARY_DIR}/bin/${plugin_dir}")
set_target_properties(ginsh-plugin PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${plugin_output}")

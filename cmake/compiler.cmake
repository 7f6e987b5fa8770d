# Flags for this project's directories. None of them reaches a target that links to us.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# Not -fvisibility=hidden: GiNaC hashes an object by the address of its type's name, so a private
# copy of lst's would make our lists unequal to the caller's. Version scripts hide the rest.
set(CMAKE_CXX_VISIBILITY_PRESET default)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
add_compile_options(-fno-semantic-interposition)

if(GINAC_DENEST_SANITIZE)
  add_compile_options(-O1 -g1 -fno-omit-frame-pointer -fsanitize=address,undefined
                      -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
else()
  # An optimized build unless a build type is chosen, also inside a project that chooses none.
  add_compile_options($<$<CONFIG:>:-O2>)
  add_compile_definitions($<$<CONFIG:>:NDEBUG>)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  add_compile_options(-Wall -Wextra)
endif()
if(GINAC_DENEST_WERROR)
  add_compile_options(-Werror)
endif()

# Links `target` with a version script, and with every symbol resolved. It is never unloaded, since
# GiNaC keeps pointers to the functions that it registers.
function(ginac_denest_export_only target version_script)
  target_link_options(${target} PRIVATE "LINKER:--version-script=${version_script}" LINKER:-z,nodelete
    $<$<NOT:$<BOOL:${GINAC_DENEST_SANITIZE}>>:LINKER:--no-undefined>)
  set_target_properties(${target} PROPERTIES
    LINK_DEPENDS "${version_script}" INSTALL_RPATH_USE_LINK_PATH ON)
endfunction()

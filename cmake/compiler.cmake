# Flags for this project's directories. None of them reaches a target that links to us.

include(CheckCXXCompilerFlag)
include(CheckLinkerFlag)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# Not -fvisibility=hidden: GiNaC hashes an object by the address of its type's name, so a private
# copy of lst's would make our lists unequal to the caller's. Version scripts hide the rest.
set(CMAKE_CXX_VISIBILITY_PRESET default)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
check_cxx_compiler_flag("-Werror -fno-semantic-interposition" GINAC_DENEST_HAS_NO_INTERPOSITION)
if(GINAC_DENEST_HAS_NO_INTERPOSITION)
  add_compile_options(-fno-semantic-interposition)
endif()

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
  if(GINAC_DENEST_UNITY)
    # GCC takes the included sources for headers, in which a private type would be a mistake.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  endif()
endif()
if(GINAC_DENEST_WERROR)
  add_compile_options(-Werror)
endif()

file(CONFIGURE OUTPUT probe.map CONTENT "{ global: *; };\n")
check_linker_flag(CXX "LINKER:--version-script=${PROJECT_BINARY_DIR}/probe.map"
  GINAC_DENEST_HAS_VERSION_SCRIPT)
check_linker_flag(CXX LINKER:-z,nodelete GINAC_DENEST_HAS_NODELETE)
check_linker_flag(CXX LINKER:--no-undefined GINAC_DENEST_HAS_NO_UNDEFINED)

# Links `target` with a version script, and with every symbol resolved. It is never unloaded, since
# GiNaC keeps pointers to the functions that it registers. Each holds if the linker has the flag.
function(ginac_denest_export_only target version_script)
  if(GINAC_DENEST_HAS_VERSION_SCRIPT)
    target_link_options(${target} PRIVATE "LINKER:--version-script=${version_script}")
  endif()
  if(GINAC_DENEST_HAS_NODELETE)
    target_link_options(${target} PRIVATE LINKER:-z,nodelete)
  endif()
  if(GINAC_DENEST_HAS_NO_UNDEFINED AND NOT GINAC_DENEST_SANITIZE)
    target_link_options(${target} PRIVATE LINKER:--no-undefined)
  endif()
  set_target_properties(${target} PROPERTIES
    LINK_DEPENDS "${version_script}" INSTALL_RPATH_USE_LINK_PATH ON)
endfunction()

# Compiles the sources of `target` as one translation unit for each folder, so that the headers of
# GiNaC and FLINT are parsed once for a folder. Private names within a folder must differ.
function(ginac_denest_unit_per_folder target)
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${GINAC_DENEST_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source NORMALIZE OUTPUT_VARIABLE path)
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

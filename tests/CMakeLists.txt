find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_package(Threads REQUIRED)

if(GINAC_DENEST_SANITIZE)
  add_library(foreign-leaks OBJECT foreign_leaks.cpp)
  link_libraries(foreign-leaks)
endif()

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test-support OBJECT main.cpp ${support})
target_include_directories(test-support PUBLIC .)
target_link_libraries(test-support PUBLIC ginac-denest-functions Boost::unit_test_framework)
target_precompile_headers(test-support PRIVATE <ginac/ginac.h> <boost/test/unit_test.hpp>)
# Boost's macros take far longer to optimize than to run.
target_compile_options(test-support PUBLIC $<IF:$<BOOL:${GINAC_DENEST_SANITIZE}>,-O0,-O1>)
ginac_denest_unit_per_folder(test-support)

# One executable for each folder of suites: test-api holds tests/ginac/api/*.cpp.
foreach(folder IN ITEMS arith field sign power root function solve
    ginac/expr ginac/decide ginac/passes ginac/api plugin)
  get_filename_component(layer ${folder} NAME)
  file(GLOB suites CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT suites OR (layer STREQUAL "plugin" AND NOT GINAC_DENEST_GINSH))
    continue()
  endif()
  add_executable(test-${layer} ${suites})
  target_link_libraries(test-${layer} PRIVATE
    test-support ginac-denest-library-host ginac-denest-functions ginac-denest-core)
  # The precompiled header is position-independent code, which an executable's is not by default.
  target_compile_options(test-${layer} PRIVATE -fPIC)
  set_target_properties(test-${layer} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  target_precompile_headers(test-${layer} REUSE_FROM test-support)
  ginac_denest_unit_per_folder(test-${layer})
  add_test(NAME ${layer} COMMAND test-${layer})
endforeach()
target_link_libraries(test-api PRIVATE Threads::Threads)

# Runs a Python file with the environment that tells it about this build.
function(add_python_test name file)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${file}" ${ARGN})
  set_property(TEST ${name} PROPERTY ENVIRONMENT
    "GINSH_DENEST=${PROJECT_BINARY_DIR}/bin/ginsh-denest" "BUILD_DIR=${PROJECT_BINARY_DIR}"
    "CXX=${CMAKE_CXX_COMPILER}" "CMAKE=${CMAKE_COMMAND}" "CPACK=${CMAKE_CPACK_COMMAND}"
    "GINAC_DENEST_STRICT=1"
    "ASAN_OPTIONS=detect_leaks=0")  # ginsh itself leaks every list and matrix that it reads.
endfunction()

add_python_test(layering test_layering.py)

if(GINAC_DENEST_GINSH)
  target_link_libraries(test-plugin PRIVATE ginsh-script)
  add_python_test(launcher plugin/test_launcher.py)
  add_python_test(z3 sign/test_against_z3.py)
  add_python_test(terminal plugin/test_terminal.py)
  add_subdirectory(plugin/readers)
  include(docs/examples.cmake)
endif()

# A user's program is built without sanitizers, so it cannot link to a sanitized library.
if(GINAC_DENEST_INSTALL AND GINAC_DENEST_GINSH AND NOT GINAC_DENEST_SANITIZE)
  add_python_test(configure install/test_configure.py)
  add_python_test(first-run install/test_first_run.py)
  add_python_test(install install/test_install.py Installed)
  add_python_test(debian-package install/test_install.py DebianPackage)
  add_python_test(fetch-content install/test_install.py FetchedAndStatic)
  set_tests_properties(debian-package fetch-content PROPERTIES LABELS packaging)
  set_tests_properties(fetch-content PROPERTIES PROCESSORS 2)
  # Both write the build tree's install manifest.
  set_tests_properties(install debian-package PROPERTIES RESOURCE_LOCK install-manifest)
endif()

foreach(folder IN ITEMS fuzz bench)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt")
    add_subdirectory(${folder})
  endif()
endforeach()

cmake_minimum_required(VERSION 3.21)
project(ginac-denest VERSION 1.1.0 LANGUAGES CXX
  DESCRIPTION "Exact simplification of nested radicals for GiNaC")

if(CMAKE_SIZEOF_VOID_P LESS 8)
  message(FATAL_ERROR "ginac-denest needs a 64-bit target, and this one is 32-bit: it computes "
    "with FLINT's 64-bit words and with 128-bit integers.")
endif()

include(GNUInstallDirs)
include(cmake/ginac-denest-dependencies.cmake)
ginac_denest_find_ginac()
if(ginac_denest_missing)
  message(FATAL_ERROR "${ginac_denest_missing}")
endif()
include(cmake/flint.cmake)
ginac_denest_find_flint()

# The launcher relies on LD_PRELOAD, /proc and memfd_create.
set(can_launch OFF)
if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(can_launch ON)
endif()

option(GINAC_DENEST_GINSH "Build ginsh-denest and its plugin" ${can_launch})
option(GINAC_DENEST_INSTALL "Generate the install and package rules" ${PROJECT_IS_TOP_LEVEL})
option(GINAC_DENEST_TESTS "Build the tests and the examples" OFF)
option(GINAC_DENEST_UNITY "Compile each folder as one unit, and not file by file" ON)
option(GINAC_DENEST_WERROR "Treat warnings as errors" OFF)
option(GINAC_DENEST_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

include(cmake/compiler.cmake)
add_subdirectory(src)
add_subdirectory(plugin)

if(GINAC_DENEST_INSTALL)
  include(cmake/install.cmake)
endif()

if(GINAC_DENEST_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()

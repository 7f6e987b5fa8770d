# A user's project. It fetches the library from REPOSITORY, or finds an installed one.
cmake_minimum_required(VERSION 3.21)
project(user CXX)
set(CMAKE_CXX_STANDARD 11)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
enable_testing()

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(ginac-denest GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(ginac-denest)
else()
  find_package(ginac-denest 1.0 REQUIRED)
endif()

add_executable(calls calls.cpp)
target_link_libraries(calls PRIVATE ginac-denest::ginac-denest)
install(TARGETS calls)

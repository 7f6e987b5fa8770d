add_executable(exact-algebra exact_algebra.cpp)
target_link_libraries(exact-algebra PRIVATE ginac-denest::ginac-denest)
set_target_properties(exact-algebra PROPERTIES CXX_STANDARD 11)

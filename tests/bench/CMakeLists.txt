# Built on request, by scripts/bench.
add_executable(bench-driver EXCLUDE_FROM_ALL driver.cpp input.cpp judge.cpp)
target_link_libraries(bench-driver PRIVATE ginac-denest::ginac-denest)
set_target_properties(bench-driver PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

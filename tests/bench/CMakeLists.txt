# Built on request, by scripts/bench.
add_executable(bench-driver EXCLUDE_FROM_ALL driver.cpp input.cpp judge.cpp)
add_executable(bench-dft EXCLUDE_FROM_ALL dft.cpp)
add_executable(bench-limits EXCLUDE_FROM_ALL limits.cpp hard_inputs.cpp ../support/parse.cpp)
target_include_directories(bench-limits PRIVATE ..)

foreach(program IN ITEMS bench-driver bench-dft bench-limits)
  target_link_libraries(${program} PRIVATE ginac-denest::ginac-denest)
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
endforeach()

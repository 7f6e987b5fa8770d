file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(fuzz-radicals ${sources} ../support/evaluator.cpp ../support/length.cpp
  ../support/shape.cpp ../support/unknown_functions.cpp)
target_include_directories(fuzz-radicals PRIVATE ..)
target_link_libraries(fuzz-radicals PRIVATE ginac-denest::ginac-denest)
target_precompile_headers(fuzz-radicals PRIVATE <ginac/ginac.h>)
target_compile_options(fuzz-radicals PRIVATE -O1)
ginac_denest_unit_per_folder(fuzz-radicals)

# The sanitizers make a case more than ten times as slow.
set(count $<IF:$<BOOL:${GINAC_DENEST_SANITIZE}>,100,1000>)
add_test(NAME fuzz COMMAND fuzz-radicals 1 ${count})
add_test(NAME fuzz-two-runs COMMAND "${CMAKE_COMMAND}" "-DFUZZER=$<TARGET_FILE:fuzz-radicals>"
  -P "${CMAKE_CURRENT_SOURCE_DIR}/compare_runs.cmake")

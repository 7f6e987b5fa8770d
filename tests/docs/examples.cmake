# Every example that we publish is run: see run_examples.py.

function(add_example_test name)
  add_python_test(${name} docs/run_examples.py --ginsh $<TARGET_FILE:ginsh-denest> ${ARGN})
endfunction()

add_python_test(example-runner docs/test_run_examples.py)
add_example_test(help --help-text)
add_example_test(exact-algebra --program $<TARGET_FILE:exact-algebra>
  "${PROJECT_SOURCE_DIR}/examples/exact_algebra.cpp")
add_example_test(eigenspaces --program $<TARGET_FILE:eigenspaces>
  "${PROJECT_SOURCE_DIR}/examples/eigenspaces.cpp")

file(GLOB scripts CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/ginsh-scripts/*.ginsh")
foreach(script IN LISTS scripts)
  cmake_path(GET script STEM name)
  add_example_test(script-${name} "${script}")
endforeach()

# The manual's programs are compiled as its readers would, with GiNaC from pkg-config.
find_package(PkgConfig REQUIRED)
pkg_check_modules(manual_ginac REQUIRED QUIET ginac)
# GiNaC's own headers draw warnings, unless they count as the system's.
list(TRANSFORM manual_ginac_CFLAGS REPLACE "^-I" -isystem)
set(compile "${CMAKE_CXX_COMPILER}" -std=c++11 -Wall -Wextra -Werror
  "-I${PROJECT_SOURCE_DIR}/include" $<TARGET_LINKER_FILE:ginac-denest>
  "-Wl,-rpath,$<TARGET_FILE_DIR:ginac-denest>" ${manual_ginac_CFLAGS} ${manual_ginac_LDFLAGS}
  ${ARB_LIBRARY} ${FLINT_LIBRARY} ${MPFR_LIBRARY} ${GMP_LIBRARY})
if(GINAC_DENEST_SANITIZE)
  list(APPEND compile -fsanitize=address,undefined)
endif()
list(JOIN compile "' '" compile)
file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/*.md" "${PROJECT_SOURCE_DIR}/docs/*.md")
add_example_test(manual --compile "'${compile}'" ${pages})

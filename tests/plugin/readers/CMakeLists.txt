# The launcher once more, built to start reader.cpp in place of ginsh.
add_executable(ginsh-reader reader.cpp)
ginac_denest_add_launcher(launch-reader $<TARGET_FILE:ginsh-reader> $<TARGET_FILE:ginsh-plugin>)
add_dependencies(launch-reader ginsh-reader)

add_python_test(readers test_readers.py)
set_property(TEST readers APPEND PROPERTY ENVIRONMENT "LAUNCHER=$<TARGET_FILE:launch-reader>")

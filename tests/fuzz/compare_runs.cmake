# GiNaC orders terms by addresses that change with each process. The answers must not.
foreach(run IN ITEMS first second)
  execute_process(COMMAND "${FUZZER}" --digest 1 1000
    OUTPUT_VARIABLE ${run} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
if(first STREQUAL "" OR NOT first STREQUAL second)
  message(FATAL_ERROR "Two runs differ; --transcript shows where.\n${first}\n${second}")
endif()

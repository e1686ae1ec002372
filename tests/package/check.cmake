# Installs BUILD into a scratch folder, and uses the program and the library from there.
set(scratch ${BUILD}/package-test)
file(REMOVE_RECURSE ${scratch})
file(MAKE_DIRECTORY ${scratch})

function(run expected)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${scratch} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  if(NOT output MATCHES "${expected}")
    message(FATAL_ERROR "Expected \"${expected}\" in:\n${output}")
  endif()
endfunction()

set(flat prefix/share/rectiplan/examples/flat.rectiplan)
run("rectiplan.1" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/prefix)
run("Boost.*Eigen.*Mozilla.*LEMON.*RapidJSON.*Permission" ${CMAKE_COMMAND} -E cat prefix/share/doc/rectiplan/copyright)
run("\"shape\": \"L\"" prefix/bin/rectiplan draw ${flat})
run("Generating done" ${CMAKE_COMMAND} -G ${GENERATOR} -S ${CMAKE_CURRENT_LIST_DIR} -B client
  -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_PREFIX_PATH=${scratch}/prefix)
run("client" ${CMAKE_COMMAND} --build client)
run("Living room: 24\n" client/released_client ${CMAKE_CURRENT_LIST_DIR}/../data/version1/flat.rectiplan)
run("living: 2[78].*doors and windows.*doors and windows" client/example)
run("All members work" client/client_9f87c2c ${CMAKE_CURRENT_LIST_DIR}/../data/version1/9f87c2c/rooms-doors.rectiplan)

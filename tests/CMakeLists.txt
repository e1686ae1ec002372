find_package(Qt6 REQUIRED COMPONENTS Test)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
unite(test_support support support)
target_compile_definitions(test_support PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
target_link_libraries(test_support PUBLIC Rectiplan::core)
# GCC finds this fault within Boost's verifier of matchings, which therefore is compiled alone.
set_source_files_properties(support/edmonds.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

add_custom_target(test_programs)

# Never built. It lets the lint read the tests of a folder as one file, in which each main has another name.
add_library(tests_for_lint OBJECT EXCLUDE_FROM_ALL)
set_target_properties(tests_for_lint PROPERTIES UNITY_BUILD_UNIQUE_ID main)
target_link_libraries(tests_for_lint PRIVATE test_driver)
target_compile_definitions(tests_for_lint PRIVATE TEST_DATA="" RECTIPLAN_PROGRAM="")

# One executable for each *_test.cpp in or below a folder.
function(add_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  target_sources(tests_for_lint PRIVATE ${sources})
  unite(tests_for_lint ${folder} ${folder})
  foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON UNITY_BUILD OFF
      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_compile_definitions(${name} PRIVATE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data/")
    target_link_libraries(${name} PRIVATE test_support Qt6::Test ${ARGN})
    target_include_directories(tests_for_lint PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/include)
    # The tests themselves take no time; compiling them does.
    target_compile_options(${name} PRIVATE -O1)
    if(folder STREQUAL ui AND Qt6_VERSION VERSION_GREATER_EQUAL 6.8) # Its QTRY macros narrow their own numbers.
      target_compile_options(${name} PRIVATE -Wno-conversion)
    endif()
    add_dependencies(test_programs ${name})
    add_test(NAME ${folder}/${name} COMMAND ${name})
    set_tests_properties(${folder}/${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
  endforeach()
endfunction()

add_library(test_driver STATIC ui/driver.cpp)
target_link_libraries(test_driver PUBLIC rectiplan_ui test_support Qt6::Test)

find_package(Threads REQUIRED)
add_tests(core Threads::Threads)
add_tests(ui test_driver)
add_tests(cli Qt6::Gui)
rectiplan_import(IfcPlusPlus ifcpp/reader/ReaderSTEP.h)
target_link_libraries(ifc_test PRIVATE Rectiplan::IfcPlusPlus)
add_dependencies(command_test rectiplan)
target_compile_definitions(command_test PRIVATE RECTIPLAN_PROGRAM="$<TARGET_FILE:rectiplan>")

add_test(NAME layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/structure/check_layers.cmake)

add_test(NAME package COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR}
  -DCOMPILER=${CMAKE_CXX_COMPILER}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake)
# Compiled here too, for the warnings and the lint.
add_library(client_check OBJECT package/example.cpp package/released_client.cpp package/client_9f87c2c.cpp)
set_target_properties(client_check PROPERTIES UNITY_BUILD OFF)
target_include_directories(client_check PRIVATE ${PROJECT_SOURCE_DIR}/core/api)

find_package(benchmark REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(bench ${bench_sources})
unite(bench bench bench)
add_dependencies(bench rectiplan)
set_target_properties(bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(bench PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS RECTIPLAN_PROGRAM="$<TARGET_FILE:rectiplan>")
target_link_libraries(bench PRIVATE test_support test_driver benchmark::benchmark Eigen3::Eigen Rectiplan::lemon)

# The fuzzer is always compiled, so that it is linted and cannot rot.
add_library(fuzzer_check OBJECT fuzz/reader_fuzzer.cpp)
target_link_libraries(fuzzer_check PRIVATE test_support)
if(RECTIPLAN_FUZZERS)
  add_executable(fuzzer fuzz/reader_fuzzer.cpp)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzzer PRIVATE test_support)
endif()

# ./dev pictures runs it. It is always compiled, so that it is linted and cannot rot.
file(GLOB picture_sources CONFIGURE_DEPENDS pictures/*.cpp)
add_executable(make_pictures ${picture_sources})
unite(make_pictures pictures pictures)
add_dependencies(make_pictures rectiplan)
set_target_properties(make_pictures PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(make_pictures PRIVATE -O0) # Its own code takes no time; compiling it does.
target_compile_definitions(make_pictures PRIVATE PROJECT_FOLDER="${PROJECT_SOURCE_DIR}"
  RECTIPLAN_PROGRAM="$<TARGET_FILE:rectiplan>")
target_link_libraries(make_pictures PRIVATE test_driver)
add_test(NAME pictures COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/structure/check_pictures.cmake)

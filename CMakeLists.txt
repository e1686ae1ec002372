cmake_minimum_required(VERSION 3.24)
project(Rectiplan VERSION 1.0.0 DESCRIPTION "Floorplans from plane graphs" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Told that this is C++20, moc 6.4 reads <concepts> and fails to parse it.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)

option(RECTIPLAN_TESTS "Build the tests" ON)
option(RECTIPLAN_FUZZERS "Build the fuzzers, which takes Clang" OFF)
option(RECTIPLAN_WERROR "Treat warnings as errors" OFF)

add_compile_options(
  -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast -Wcast-qual
  -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
  $<$<BOOL:${RECTIPLAN_WERROR}>:-Werror>
  # The exact predicates, and the same bytes on every processor, need each operation rounded on its own.
  -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # Clang 19 reports these from inside libstdc++ 12 and Boost 1.74. GCC still checks our own use of the deprecated.
  add_compile_options(-Wno-unknown-warning-option -Wno-deprecated-declarations -Wno-enum-constexpr-conversion)
  if(CMAKE_CXX_FLAGS_RELEASE MATCHES undefined)
    add_compile_options(-fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/tests/sanitizers.ignore)
  endif()
endif()

# Most of a compiler's time goes to headers and their templates. With CMAKE_UNITY_BUILD, which the presets set,
# the sources in and below these folders are compiled as one file, in a fraction of the time. Those that are being edited
# stay out of it, so that they rebuild alone.
set(RECTIPLAN_EDITED "" CACHE STRING "Sources to compile alone, relative to the project")
function(unite target name)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources ${patterns})
  list(TRANSFORM RECTIPLAN_EDITED PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE edited)
  list(REMOVE_ITEM sources ${edited})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name})
endfunction()

# For code whose running time goes to Qt and the core. It compiles a quarter faster.
function(optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# Ninja builds in this order, and so no core is left waiting for moc.
add_subdirectory(app)
add_subdirectory(ui)
add_subdirectory(core)
add_subdirectory(resources/install)
if(RECTIPLAN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

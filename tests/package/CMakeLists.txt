# A project of its own, which check.cmake builds against an installed copy.
cmake_minimum_required(VERSION 3.24)
project(Client LANGUAGES CXX)
find_package(Rectiplan 1.0 REQUIRED)
foreach(client example released_client client_9f87c2c)
  add_executable(${client} ${client}.cpp)
  target_link_libraries(${client} PRIVATE Rectiplan::core)
endforeach()

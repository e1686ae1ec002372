# Fails if a folder of ROOT includes one that comes after it, or is missing from the order.
cmake_minimum_required(VERSION 3.24)

set(order
  core/base core/plan core/plane core/edit core/matching core/angles core/explain core/linear core/layout
  core/sizes core/rooms core/score core/search core/solve core/repair core/building core/teach
  core/io/text core/io/plan core/io/graphs core/io/tables core/io/chips core/io/cad core/io/bim core/io/results
  core/io/formats core/api
  ui/paint ui/sketch ui/export ui/document ui/tools ui/canvas ui/panels ui/kits ui/dialogs ui/window
  app)
# A reader only says what a file holds. Arranging and solving it is for others.
set(readers core/io/text core/io/plan core/io/graphs core/io/tables core/io/chips core/io/cad)
set(not_for_readers core/rooms core/score core/search core/solve core/repair)

file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/app/* ${ROOT}/core/* ${ROOT}/ui/*)
list(FILTER sources INCLUDE REGEX "\\.(h|cpp)$")
if(NOT sources)
  message(FATAL_ERROR "There are no sources in ${ROOT}.")
endif()

foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  list(FIND order ${folder} place)
  if(place EQUAL -1)
    message(SEND_ERROR "${folder} has no place in the order of folders.")
  endif()
  file(STRINGS ${ROOT}/${source} includes REGEX "^#include")
  foreach(line IN LISTS includes)
    if(folder MATCHES "^core" AND line MATCHES "<Q")
      message(SEND_ERROR "${source} includes Qt.")
    elseif(line MATCHES "\"(.*)/[^/]*\"")
      list(FIND order ${CMAKE_MATCH_1} needed)
      if(needed GREATER place OR (folder IN_LIST readers AND CMAKE_MATCH_1 IN_LIST not_for_readers))
        message(SEND_ERROR "${source} may not include ${CMAKE_MATCH_1}.")
      endif()
    endif()
  endforeach()
endforeach()

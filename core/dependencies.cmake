# The libraries that the core links, as imported targets. It is installed too, for clients of the static library.
find_package(Threads REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(ZLIB REQUIRED)

# For those that bring no CMake package on Debian, or one that fails without further packages.
function(rectiplan_import name header)
  if(NOT TARGET Rectiplan::${name})
    find_library(RECTIPLAN_${name}_LIBRARY NAMES ${ARGN} ${name} REQUIRED)
    find_path(RECTIPLAN_${name}_INCLUDE ${header} PATH_SUFFIXES coin coin-or graphviz REQUIRED)
    add_library(Rectiplan::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(Rectiplan::${name} PROPERTIES IMPORTED_LOCATION ${RECTIPLAN_${name}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${RECTIPLAN_${name}_INCLUDE})
  endif()
endfunction()

rectiplan_import(Clp ClpSimplex.hpp)
rectiplan_import(CoinUtils CoinPackedMatrix.hpp)
rectiplan_import(cgraph cgraph.h)
rectiplan_import(csv csv.h)
rectiplan_import(lemon lemon/core.h liblemon.a)
rectiplan_import(pugixml pugixml.hpp)
rectiplan_import(zip zip.h)

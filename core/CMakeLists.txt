find_package(Boost 1.74 REQUIRED CONFIG)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)
find_path(LEMON_INCLUDE_DIR lemon/network_simplex.h REQUIRED)
find_library(LEMON_LIBRARY NAMES liblemon.a lemon REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CLP REQUIRED clp)
pkg_check_modules(CGRAPH REQUIRED libcgraph)
pkg_check_modules(PUGIXML REQUIRED pugixml)
pkg_check_modules(LIBZIP REQUIRED libzip zlib)
find_package(ICU REQUIRED COMPONENTS uc)
find_library(CSV_LIBRARY csv REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(rectiplan_core STATIC ${sources})
add_library(Rectiplan::core ALIAS rectiplan_core)
set_target_properties(rectiplan_core PROPERTIES EXPORT_NAME core)
unite_by_folder(rectiplan_core ${sources})
target_include_directories(rectiplan_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(rectiplan_core SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR} ${LEMON_INCLUDE_DIR}
  ${EIGEN3_INCLUDE_DIRS} ${CLP_INCLUDE_DIRS} ${CGRAPH_INCLUDE_DIRS})
target_compile_definitions(rectiplan_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS EIGEN_MPL2_ONLY)
# GCC inlines Boost's planarity code here, and then warns about Boost's variables as if they were ours.
set_source_files_properties(plane/grid_drawing.cpp plane/planarity.cpp PROPERTIES COMPILE_OPTIONS
  $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
set_source_files_properties(plane/lemon_planarity.cpp PROPERTIES COMPILE_OPTIONS -std=c++17)
target_compile_features(rectiplan_core PUBLIC cxx_std_20)
target_link_libraries(rectiplan_core PRIVATE $<BUILD_INTERFACE:Boost::headers> ${LEMON_LIBRARY}
  ${CSV_LIBRARY} Clp CoinUtils cgraph pugixml icuuc zip z)

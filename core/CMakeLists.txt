find_package(Boost 1.74 REQUIRED CONFIG)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)
include(dependencies.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(rectiplan_core STATIC ${sources})
add_library(Rectiplan::core ALIAS rectiplan_core)
set_target_properties(rectiplan_core PROPERTIES EXPORT_NAME core)
unite(rectiplan_core graphs base geometry model drawing/plane edit)
unite(rectiplan_core angles drawing/matching drawing/angles drawing/explain drawing/linear drawing/layout)
unite(rectiplan_core rooms sizing rooms building)
unite(rectiplan_core brief brief)
unite(rectiplan_core solve space legacy solve repair api)
unite(rectiplan_core teach teach)
unite(rectiplan_core files io/text io/plan io/chips io/cad io/bim io/results)
unite(rectiplan_core imports io/graphs io/tables io/formats)
target_include_directories(rectiplan_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(rectiplan_core SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
target_compile_definitions(rectiplan_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS EIGEN_MPL2_ONLY)
# GCC inlines Boost's planarity code here, and then warns about Boost's variables as if they were ours.
set_source_files_properties(drawing/plane/grid_drawing.cpp drawing/plane/planarity.cpp PROPERTIES COMPILE_OPTIONS
  $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
set_source_files_properties(drawing/plane/lemon_planarity.cpp PROPERTIES COMPILE_OPTIONS -std=c++17)
target_compile_features(rectiplan_core PUBLIC cxx_std_20)
target_link_libraries(rectiplan_core PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen>
  Rectiplan::Clp Rectiplan::CoinUtils Rectiplan::cgraph Rectiplan::csv Rectiplan::lemon Rectiplan::pugixml
  Rectiplan::zip ICU::uc ZLIB::ZLIB Threads::Threads)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport GLOBAL)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(rectiplan_ui STATIC ${sources})
unite(rectiplan_ui drawing paint sketch export tools)
unite(rectiplan_ui document document canvas)
unite(rectiplan_ui window panels kits dialogs window)
set_target_properties(rectiplan_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
optimise_lightly(rectiplan_ui)
target_compile_definitions(rectiplan_ui PUBLIC RECTIPLAN_VERSION="${PROJECT_VERSION}")
target_link_libraries(rectiplan_ui PUBLIC Rectiplan::core Qt6::Widgets Qt6::PrintSupport PRIVATE Qt6::Svg Threads::Threads)

file(GLOB resources CONFIGURE_DEPENDS ../resources/icons/*.svg ../resources/examples/*.rectiplan
  ../resources/style.qss ../resources/rectiplan.svg)
qt_add_resources(rectiplan_ui resources PREFIX / BASE ../resources FILES ${resources})

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(rectiplan ${sources})
optimise_lightly(rectiplan)
target_link_libraries(rectiplan PRIVATE rectiplan_ui)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(rectiplan ${sources})
target_link_libraries(rectiplan PRIVATE rectiplan_ui)

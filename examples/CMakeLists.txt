add_library(roost_hotels STATIC hotels/generator.cpp)
roost_expose_headers(roost_hotels examples)
target_link_libraries(roost_hotels PUBLIC fmt::fmt)
add_executable(generate-hotels hotels/main.cpp)
target_link_libraries(generate-hotels PRIVATE roost_hotels)
set_target_properties(generate-hotels PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

install(DIRECTORY api library products text-search DESTINATION share/roost/examples USE_SOURCE_PERMISSIONS)

add_library(roost_api SHARED roost.cpp)
roost_expose_headers(roost_api api)
target_link_libraries(roost_api PRIVATE roost_store)
target_link_options(roost_api PRIVATE LINKER:--gc-sections,--as-needed)
set_target_properties(roost_api PROPERTIES OUTPUT_NAME roost VERSION ${PROJECT_VERSION} SOVERSION 0
  CXX_VISIBILITY_PRESET hidden LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(roost-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS roost_api LIBRARY DESTINATION lib COMPONENT library NAMELINK_COMPONENT development)
install(FILES roost-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/roost-config-version.cmake
  DESTINATION lib/cmake/roost COMPONENT development)
install(FILES roost.h DESTINATION include/roost COMPONENT development)
install(FILES ../core/error.h DESTINATION include/roost/core COMPONENT development)
install(FILES ../core/rdf/term.h DESTINATION include/roost/core/rdf COMPONENT development)

roost_layer(linked)
target_link_libraries(roost_linked PUBLIC roost_query)

find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(LINKED_LIBRARIES REQUIRED IMPORTED_TARGET libzstd libxxhash pugixml)
target_link_libraries(roost_linked PRIVATE Boost::headers nlohmann_json::nlohmann_json
  PkgConfig::LINKED_LIBRARIES)

roost_layer(mapper)
target_link_libraries(roost_mapper PUBLIC roost_core roost_sql)

pkg_check_modules(MAPPER_LIBRARIES REQUIRED IMPORTED_TARGET libxxhash pugixml)
target_link_libraries(roost_mapper PRIVATE PkgConfig::MAPPER_LIBRARIES)

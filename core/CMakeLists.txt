roost_layer(core)
target_link_libraries(roost_core PUBLIC fmt::fmt Threads::Threads)

pkg_check_modules(RDF_LIBRARIES REQUIRED IMPORTED_TARGET serd-0 raptor2 zlib libzstd liblzma libxxhash)
target_link_libraries(roost_core PRIVATE PkgConfig::RDF_LIBRARIES)

pkg_check_modules(POSTGRES_LIBRARIES REQUIRED IMPORTED_TARGET libpq libpqxx)
target_link_libraries(roost_core PRIVATE PkgConfig::POSTGRES_LIBRARIES)

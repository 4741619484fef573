roost_layer(core)
target_link_libraries(roost_core PUBLIC fmt::fmt Threads::Threads)

pkg_check_modules(RDF_LIBRARIES REQUIRED IMPORTED_TARGET expat>=2.4 zlib libzstd liblzma libxxhash)
find_package(BZip2 REQUIRED)
target_link_libraries(roost_core PRIVATE PkgConfig::RDF_LIBRARIES BZip2::BZip2)

pkg_check_modules(POSTGRES_LIBRARIES REQUIRED IMPORTED_TARGET libpq libpqxx)
target_link_libraries(roost_core PRIVATE PkgConfig::POSTGRES_LIBRARIES)

pkg_check_modules(CURL REQUIRED IMPORTED_TARGET GLOBAL libcurl>=7.85)
target_include_directories(roost_core SYSTEM PRIVATE ${CURL_INCLUDE_DIRS})
target_link_libraries(roost_core PRIVATE ${CMAKE_DL_LIBS})

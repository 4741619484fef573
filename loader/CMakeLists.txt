roost_layer(loader)
target_link_libraries(roost_loader PUBLIC roost_mapper)

find_package(tsl-robin-map REQUIRED)
find_library(BERKELEY_DB_LIBRARY NAMES db-5.3 db REQUIRED)
target_link_libraries(roost_loader PUBLIC tsl::robin_map PRIVATE ${BERKELEY_DB_LIBRARY})

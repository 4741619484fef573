roost_layer(mapper)
target_link_libraries(roost_mapper PUBLIC roost_core roost_sql)

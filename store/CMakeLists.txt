roost_layer(store)
target_link_libraries(roost_store PUBLIC roost_indexes roost_linked)

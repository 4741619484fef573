roost_layer(query)
target_link_libraries(roost_query PUBLIC roost_loader)

roost_layer(indexes)
target_link_libraries(roost_indexes PUBLIC roost_query)

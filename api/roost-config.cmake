# For find_package(roost).
if(NOT TARGET roost::roost)
  get_filename_component(roost_prefix ${CMAKE_CURRENT_LIST_DIR}/../../.. ABSOLUTE)
  add_library(roost::roost SHARED IMPORTED)
  set_target_properties(roost::roost PROPERTIES
    IMPORTED_LOCATION ${roost_prefix}/lib/libroost.so.0
    INTERFACE_INCLUDE_DIRECTORIES ${roost_prefix}/include
    INTERFACE_COMPILE_FEATURES cxx_std_20)
endif()

# Gives a target the headers of its own folder and of nothing else, so that including a folder
# that it does not link fails to compile.
function(roost_expose_headers target folder)
  set(include_root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${include_root})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${include_root}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${include_root})
endfunction()

# One library, roost_<folder>, from every source under the folder.
function(roost_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  add_library(roost_${folder} STATIC ${sources})
  roost_expose_headers(roost_${folder} ${folder})
  # The extension links them too, and keeps only the functions that it needs.
  set_target_properties(roost_${folder} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  target_compile_options(roost_${folder} PRIVATE -ffunction-sections -fdata-sections)
endfunction()

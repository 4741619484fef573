# Gives a target the headers of its own folder and of nothing else, so that including a folder
# that it does not link fails to compile.
function(roost_expose_headers target folder)
  set(include_root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${include_root})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${include_root}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${include_root})
endfunction()

# Compiles each folder of the target as one unit, which takes less than half the time. Sources that match
# `apart` stay on their own.
function(roost_join_sources target apart)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources EXCLUDE REGEX "${apart}")
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ROOST_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# One library, roost_<folder>, from every source under the folder.
function(roost_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  add_library(roost_${folder} STATIC ${sources})
  roost_expose_headers(roost_${folder} ${folder})
  # The extension links them too, and keeps only the functions that it needs.
  set_target_properties(roost_${folder} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  target_compile_options(roost_${folder} PRIVATE -ffunction-sections -fdata-sections)
  # What the extension needs must not share a unit with a client of PostgreSQL or a reader of files.
  set(needed "utf8|/iri|/term|number_syntax|printable|/writer|catalog_reader|/pipeline|user_names")
  set(apart "${needed}|index_commands|index_keeper|mapper/[a-z_]+|http_server|box_tree")
  roost_join_sources(roost_${folder} "(${apart})\\.cpp")
endfunction()

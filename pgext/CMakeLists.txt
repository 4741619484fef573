find_library(ROARING_LIBRARY roaring REQUIRED)
file(GLOB set_sources CONFIGURE_DEPENDS sets/*.c)
add_library(roost_sets STATIC ${set_sources})
roost_expose_headers(roost_sets pgext)
set_target_properties(roost_sets PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
target_link_libraries(roost_sets PUBLIC ${ROARING_LIBRARY})

find_library(STEMMER_LIBRARY stemmer REQUIRED)
pkg_check_modules(TEXT_LIBRARIES REQUIRED IMPORTED_TARGET libutf8proc libxxhash)
file(GLOB text_sources CONFIGURE_DEPENDS text/*.cpp)
add_library(roost_text STATIC ${text_sources})
set_target_properties(roost_text PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
roost_join_sources(roost_text "^$")
target_link_libraries(roost_text PUBLIC roost_sets roost_indexes)
target_link_libraries(roost_text PRIVATE ${STEMMER_LIBRARY} PkgConfig::TEXT_LIBRARIES)

# PostgreSQL cannot load a library that needs a sanitizer's runtime.
if(ROOST_SANITIZE)
  return()
endif()

find_program(PG_CONFIG pg_config HINTS /usr/lib/postgresql/15/bin REQUIRED)
set(ROOST_SERVERS "" CACHE STRING "Folders of the programs of more servers to build the extension for")

# The C++ includes no header of a server, so one build of it serves them all.
file(GLOB bridge_sources CONFIGURE_DEPENDS bridge/*.cpp)
add_library(roost_bridge OBJECT ${bridge_sources})
set_target_properties(roost_bridge PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(roost_bridge PRIVATE -fno-semantic-interposition)
target_link_libraries(roost_bridge PUBLIC roost_text)

file(GLOB sources CONFIGURE_DEPENDS *.c bitmap/*.c bitset/*.c bridge/*.c sparql/*.c)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)
file(GLOB scripts CONFIGURE_DEPENDS roost.control roost--*.sql)
# A server that was built with an old glibc may ask for this header, which has since been merged.
file(CONFIGURE OUTPUT old_glibc/xlocale.h CONTENT "#include <locale.h>\n")

# Sets pg_major and pg_<setting>.
macro(roost_ask_server pg_config)
  foreach(setting version includedir-server pkglibdir sharedir)
    execute_process(COMMAND ${pg_config} --${setting} OUTPUT_VARIABLE pg_${setting}
      OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  endforeach()
  string(REGEX MATCH "[0-9]+" pg_major "${pg_version}")
endmacro()

# The extension for the server that was asked last. `cmake --install build --component <component>` puts it
# into that server's own folders.
function(roost_extension target component)
  add_library(${target} MODULE ${sources})
  target_include_directories(${target} SYSTEM PRIVATE ${pg_includedir-server}
    ${CMAKE_CURRENT_BINARY_DIR}/old_glibc)
  target_compile_options(${target} PRIVATE -fno-strict-aliasing -fwrapv -fno-semantic-interposition)
  target_compile_definitions(${target} PRIVATE _GNU_SOURCE)  # as the server itself is built
  target_link_libraries(${target} PRIVATE roost_bridge PkgConfig::PCRE2)
  target_link_options(${target} PRIVATE LINKER:--gc-sections,--as-needed,--exclude-libs,ALL,-Bsymbolic)

  # A private store looks for this folder beside the program, and in ../lib/roost.
  set(folder roost-extension/${pg_major})
  set_target_properties(${target} PROPERTIES
    PREFIX "" OUTPUT_NAME roost LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  foreach(script ${scripts})
    configure_file(${script} ${PROJECT_BINARY_DIR}/${folder}/ COPYONLY)
  endforeach()
  install(TARGETS ${target} DESTINATION lib/roost/${folder})
  install(FILES ${scripts} DESTINATION lib/roost/${folder})

  install(FILES $<TARGET_FILE:${target}> DESTINATION ${pg_pkglibdir} COMPONENT ${component} EXCLUDE_FROM_ALL)
  install(FILES ${scripts} DESTINATION ${pg_sharedir}/extension COMPONENT ${component} EXCLUDE_FROM_ALL)
endfunction()

roost_ask_server(${PG_CONFIG})
roost_extension(roost_extension server)
set(main_major ${pg_major})  # which the Debian packages are for
set(built_majors ${pg_major})
foreach(server ${ROOST_SERVERS})
  roost_ask_server(${server}/pg_config)
  if(pg_major IN_LIST built_majors OR pg_major LESS 15)
    continue()
  endif()
  if(NOT EXISTS ${pg_includedir-server}/postgres.h)
    message(WARNING "No extension is built for ${server}, since ${pg_includedir-server} lacks its headers")
    continue()
  endif()
  roost_extension(roost_extension_${pg_major} server-${pg_major})
  add_dependencies(roost_extension roost_extension_${pg_major})
  list(APPEND built_majors ${pg_major})
endforeach()

# One that is no longer built would fall behind the program, which would still use it.
file(GLOB stale RELATIVE ${PROJECT_BINARY_DIR}/roost-extension ${PROJECT_BINARY_DIR}/roost-extension/*)
list(REMOVE_ITEM stale ${built_majors})
foreach(major ${stale})
  file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/roost-extension/${major})
endforeach()

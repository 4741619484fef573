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
target_link_libraries(roost_text PUBLIC roost_sets roost_query)
target_link_libraries(roost_text PRIVATE ${STEMMER_LIBRARY} PkgConfig::TEXT_LIBRARIES)

# PostgreSQL cannot load a library that needs a sanitizer's runtime.
if(ROOST_SANITIZE)
  return()
endif()

find_program(PG_CONFIG pg_config HINTS /usr/lib/postgresql/15/bin REQUIRED)
foreach(setting version includedir-server pkglibdir sharedir)
  execute_process(COMMAND ${PG_CONFIG} --${setting} OUTPUT_VARIABLE pg_${setting}
    OUTPUT_STRIP_TRAILING_WHITESPACE)
endforeach()
string(REGEX MATCH "[0-9]+" pg_major "${pg_version}")

file(GLOB sources CONFIGURE_DEPENDS *.c bitmap/*.c bitset/*.c bridge/*.c bridge/*.cpp)
add_library(roost_extension MODULE ${sources})
target_include_directories(roost_extension SYSTEM PRIVATE ${pg_includedir-server})
target_compile_options(roost_extension PRIVATE -fno-strict-aliasing -fwrapv -fno-semantic-interposition)
target_link_libraries(roost_extension PRIVATE roost_text)
target_link_options(roost_extension PRIVATE LINKER:--gc-sections,--as-needed,--exclude-libs,ALL,-Bsymbolic)

# A private store looks for this folder beside the program, and in ../lib/roost.
set(folder roost-extension/${pg_major})
set_target_properties(roost_extension PROPERTIES
  PREFIX "" OUTPUT_NAME roost LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
file(GLOB scripts CONFIGURE_DEPENDS roost.control roost--*.sql)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
foreach(script ${scripts})
  configure_file(${script} ${PROJECT_BINARY_DIR}/${folder}/ COPYONLY)
endforeach()
install(TARGETS roost_extension DESTINATION lib/roost/${folder})
install(FILES ${scripts} DESTINATION lib/roost/${folder})

# For a server of the system's: cmake --install build --component server
install(FILES $<TARGET_FILE:roost_extension> DESTINATION ${pg_pkglibdir} COMPONENT server EXCLUDE_FROM_ALL)
install(FILES ${scripts} DESTINATION ${pg_sharedir}/extension COMPONENT server EXCLUDE_FROM_ALL)

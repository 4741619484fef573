# Builds every .sql file of this folder into the binary.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.sql)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${scripts})
set(entries "")
foreach(script ${scripts})
  file(READ ${script} text)
  string(APPEND entries "{\"${script}\", R\"roost_sql(${text})roost_sql\"},\n")
endforeach()
file(CONFIGURE OUTPUT scripts.inc CONTENT "@entries@" @ONLY)

roost_layer(sql)
target_include_directories(roost_sql PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

# A store's code comes from these scripts, from the DDL of the mapper, and from the query compiler, which
# writes saved views and the upkeep of indexes. A checksum of their sources misses no change, and costs
# nothing when the program runs.
set(patterns ${CMAKE_CURRENT_SOURCE_DIR}/*.sql)
foreach(folder core/rdf core/sql mapper query indexes)
  list(APPEND patterns ${PROJECT_SOURCE_DIR}/${folder}/*.h ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
endforeach()
file(GLOB_RECURSE code_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
list(JOIN code_sources "\n" listing)
file(CONFIGURE OUTPUT code_sources.txt CONTENT "@listing@\n" @ONLY)
list(TRANSFORM code_sources PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(OUTPUT code_checksum.inc
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DLIST=code_sources.txt -DOUTPUT=code_checksum.inc
    -P ${CMAKE_CURRENT_SOURCE_DIR}/code_checksum.cmake
  DEPENDS code_checksum.cmake ${CMAKE_CURRENT_BINARY_DIR}/code_sources.txt ${code_sources}
  COMMENT "Summing the sources that write the code of a store" VERBATIM)
target_sources(roost_sql PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/code_checksum.inc)

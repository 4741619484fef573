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

add_executable(write-reference write_reference.cpp)
target_link_libraries(write-reference PRIVATE roost_cli)
target_compile_options(write-reference PRIVATE -O0)
set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(made ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT roost.1.gz roost.bash
  COMMAND write-reference man ${here}/roost.1.in roost.1
  COMMAND gzip -9nf roost.1
  COMMAND write-reference bash ${here}/completion.bash roost.bash
  DEPENDS write-reference roost.1.in completion.bash
  COMMENT "Writing the man page and the shell completion")
add_custom_target(reference ALL DEPENDS roost.1.gz roost.bash COMMENT "Reference")

install(FILES ${made}/roost.1.gz DESTINATION share/man/man1)
install(FILES ${made}/roost.bash DESTINATION share/bash-completion/completions RENAME roost)
install(FILES ../README.md ../LICENSE DESTINATION share/doc/roost)
install(DIRECTORY ../docs DESTINATION share/doc/roost)

if(NOT TARGET roost_extension)
  return()
endif()
get_directory_property(major DIRECTORY ../pgext DEFINITION main_major)

# One Debian package from a component. dpkg-shlibdeps adds the libraries to `depends`, but for
# libcurl, which is loaded when it is needed.
function(roost_package component name depends description)
  string(TOUPPER ${component} upper)
  set(CPACK_DEBIAN_${upper}_PACKAGE_NAME ${name} PARENT_SCOPE)
  set(CPACK_DEBIAN_${upper}_PACKAGE_DEPENDS ${depends} PARENT_SCOPE)
  set(CPACK_DEBIAN_${upper}_DESCRIPTION ${description} PARENT_SCOPE)
  install(FILES copyright DESTINATION share/doc/${name} COMPONENT ${component} ${ARGN})
endfunction()

set(same "(= ${PROJECT_VERSION})")
roost_package(program roost "postgresql-${major}, postgresql-client-${major}, libcurl3-gnutls (>= 7.85)"
  "The roost command, the extension for its private stores, the manual and the examples.")
roost_package(library libroost0 "roost ${same}" "The shared library of the C++ API.")
roost_package(development libroost-dev "libroost0 ${same}" "The headers and CMake files of the C++ API.")
roost_package(server postgresql-${major}-roost postgresql-${major}
  "The extension for the system's PostgreSQL: bitsets, text search, and SPARQL from psql." EXCLUDE_FROM_ALL)

set(CPACK_GENERATOR DEB)
set(CPACK_COMPONENTS_ALL program library development server)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "RDF in PostgreSQL as typed tables, for SQL and SPARQL")
set(CPACK_PACKAGE_CONTACT "The Roost authors")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION database)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# CPack's own shlibs file is for all components or none, and it warns of the extension.
file(WRITE ${made}/shlibs "libroost 0 libroost0 (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_CONTROL_EXTRA ${made}/shlibs)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS ca-certificates)
set(CPACK_STRIP_FILES ON)
include(CPack)

find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(roost_test_support STATIC ${support_sources})
roost_expose_headers(roost_test_support tests)
target_link_libraries(roost_test_support PUBLIC roost_core GTest::gmock)
target_compile_definitions(roost_test_support PRIVATE
  ROOST_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ROOST_PROGRAM="${PROJECT_BINARY_DIR}/roost")

# One program, <folder>_tests, from every source under tests/<folder>.
function(roost_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE roost_test_support GTest::gmock_main ${ARGN})
  # Tests spend their time in the product and in PostgreSQL; optimising them only slows the build.
  target_compile_options(${folder}_tests PRIVATE -O0)
  add_test(NAME ${folder} COMMAND ${folder}_tests)
endfunction()

roost_tests(core)
roost_tests(cli)
if(TARGET cli_tests)
  add_dependencies(cli_tests roost)
endif()

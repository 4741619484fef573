find_package(GTest REQUIRED)
include(GoogleTest)

# One program, fuzz_<name>, from each tests/fuzz/<name>.cpp.
if(ROOST_FUZZ)
  file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
  foreach(source ${fuzz_sources})
    cmake_path(GET source STEM name)
    add_executable(fuzz_${name} ${source})
    target_link_libraries(fuzz_${name} PRIVATE roost_core roost_query roost_text)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
  return()
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(roost_test_support STATIC ${support_sources})
roost_expose_headers(roost_test_support tests)
roost_join_sources(roost_test_support "^$")
target_link_libraries(roost_test_support PUBLIC roost_server GTest::gmock PkgConfig::CURL)
target_compile_definitions(roost_test_support PRIVATE
  ROOST_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ROOST_PROGRAM="${PROJECT_BINARY_DIR}/roost"
  ROOST_HAS_EXTENSION=$<TARGET_EXISTS:roost_extension>)

# GoogleTest's headers take longer to parse than most test files, so they are compiled once.
file(CONFIGURE OUTPUT test_headers.cpp CONTENT "")
add_library(roost_test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp)
target_link_libraries(roost_test_headers PRIVATE GTest::gmock)
target_compile_options(roost_test_headers PRIVATE -O0)
target_precompile_headers(roost_test_headers PRIVATE <gmock/gmock.h> <filesystem> <random> <future>)

# The random queries spend their time in this evaluator, so it is optimised, unlike the tests.
file(GLOB naive_sources CONFIGURE_DEPENDS query/naive/*.cpp)
add_library(roost_naive_evaluator OBJECT ${naive_sources})
target_link_libraries(roost_naive_evaluator PRIVATE roost_test_support)
target_compile_options(roost_naive_evaluator PRIVATE -O1)
roost_join_sources(roost_naive_evaluator "^$")

# One program, <folder>_tests, from every source under tests/<folder>.
function(roost_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/tests/query/naive/")
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE roost_test_support GTest::gmock_main ${ARGN})
  # Tests spend their time in the product and in PostgreSQL; optimising them only slows the build.
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_precompile_headers(${folder}_tests REUSE_FROM roost_test_headers)
  roost_join_sources(${folder}_tests "^$")
  add_test(NAME ${folder} COMMAND ${folder}_tests)
endfunction()

pkg_check_modules(PEER_PARSERS REQUIRED IMPORTED_TARGET raptor2 serd-0)
roost_tests(core PkgConfig::PEER_PARSERS)
roost_tests(mapper)
roost_tests(loader)
roost_tests(query expat roost_naive_evaluator)

roost_tests(pgext roost_text)
roost_tests(store)
roost_tests(writes)
roost_tests(cli roost_cli)
roost_tests(server)
roost_tests(api roost_api)
roost_tests(released roost_api)
# The longest start first, so that both cores work to the end.
set_tests_properties(query PROPERTIES COST 3)
set_tests_properties(loader writes PROPERTIES COST 2)
foreach(program server_tests cli_tests released_tests store_tests writes_tests loader_tests
    query_tests pgext_tests)
  if(TARGET ${program})
    add_dependencies(${program} roost)
  endif()
endforeach()
# The servers that tests start find the extension beside the program.
file(CREATE_LINK ../roost-extension ${CMAKE_CURRENT_BINARY_DIR}/roost-extension SYMBOLIC)
add_subdirectory(bench)
if(NOT ROOST_SANITIZE)
  add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/in-a-folder.sh ${PROJECT_BINARY_DIR})
endif()

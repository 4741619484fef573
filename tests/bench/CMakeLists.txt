add_library(roost_university STATIC university/generator.cpp)
target_include_directories(roost_university PUBLIC ${PROJECT_BINARY_DIR}/include/tests)
target_link_libraries(roost_test_support PUBLIC roost_university)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(roost_bench ${sources})
pkg_check_modules(CURL REQUIRED IMPORTED_TARGET libcurl)
target_link_libraries(roost_bench PRIVATE roost_test_support PkgConfig::CURL)
target_compile_options(roost_bench PRIVATE -O0)

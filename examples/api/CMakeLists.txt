cmake_minimum_required(VERSION 3.20)
project(library_example CXX)

find_package(roost 0.1 REQUIRED)
add_executable(library library.cpp)
target_link_libraries(library PRIVATE roost::roost)

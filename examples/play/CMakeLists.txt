cmake_minimum_required(VERSION 3.16)
project(play LANGUAGES C)

find_package(lmc 1 REQUIRED)
add_executable(play play.c)
target_link_libraries(play PRIVATE lmc::runtime)

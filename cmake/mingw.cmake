# A toolchain that builds the core for Windows on Debian, and runs its test under Wine.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)

# Boost's headers suit any target, but the C library's beside them do not.
file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/borrowed)
file(CREATE_LINK /usr/include/boost ${CMAKE_BINARY_DIR}/borrowed/boost SYMBOLIC)
set(Boost_INCLUDE_DIR ${CMAKE_BINARY_DIR}/borrowed CACHE PATH "")
set(Boost_NO_BOOST_CMAKE ON)
set(Eigen3_DIR /usr/share/eigen3/cmake CACHE PATH "")

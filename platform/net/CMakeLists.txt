find_path(ASIO_INCLUDE asio.hpp REQUIRED)

raywire_library(sockets PUBLIC raywire_net raywire_platform Threads::Threads)
target_include_directories(raywire_sockets SYSTEM PRIVATE "${ASIO_INCLUDE}")

raywire_library(sockets
    PUBLIC raywire_net raywire_platform raywire_rules headers::asio Threads::Threads
    PRIVATE fmt::fmt)
if(WIN32)
    target_link_libraries(raywire_sockets PUBLIC iphlpapi mswsock ws2_32)
endif()

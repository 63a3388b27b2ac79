// Any answer of Agones' sidecar.
#include "server/fleet/game_server.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (const GameServer server = read_game_server(text_of({data, size})); server.where) {
        fuzz::require(HostAndPort::parse(server.where->text()) == *server.where,
                      "the address can go in a link");
    }
    return 0;
}

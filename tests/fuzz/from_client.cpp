// Any packets and messages from a client that holds a connection's keys.
#include "tests/fuzz/records.hpp"
#include "tests/virtual_network/fixture_level.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const Address address = *Address::parse("::1", 1);
    static const SharedPack level = test::fixture_level();
    test::Network network(level, {.admin_secret = "s", .bots = 1, .rotation = {"fixture", "none"}});
    network.maps = {{"fixture", level}};
    test::RawPeer client = test::raw_client(network, address);

    fuzz::play_records(
        {data, size}, client, [&](Bytes datagram) { network.ask(address, datagram); },
        [&](Duration time) {
            // An administrator may ask for thousands of bots, which is slow but no fault.
            if (network.server.settings().bots <= 16) {
                network.run(time);
            }
        });

    const Arena& arena = network.server.match().arena();
    for (const Player* player : arena.roster.all()) {
        fuzz::require(!arena.terrain().is_wall(player->position.cell()), "no one is in a wall");
        fuzz::require(printable(player->name) == player->name, "names are printable");
    }
    for (const std::string& line : network.log) {
        fuzz::require(printable(line) == line, "the log is printable");
    }
    return 0;
}

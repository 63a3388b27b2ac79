// Any packets and messages from a server that a client has joined.
#include "tests/fuzz/records.hpp"
#include "tests/virtual_network/fixture_level.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const SharedPack level = test::fixture_level();
    test::RawServedSession client({.cache = std::make_shared<LevelCache>(LevelCache{level})});
    const WorldView& view = client.session.view();
    Time now;

    fuzz::play_records(
        {data, size}, *client.server,
        [&](Bytes datagram) { client.session.receive(datagram, now); },
        [&](Duration time) {
            client.sent.clear();
            client.session.update(now += time, {.forward = 1, .turn = 0.1F, .fire = true});
            for (const DoorView& door : view.doors) {
                fuzz::require(static_cast<std::size_t>(door.door) <
                                  view.map->map.grid.doors().size(),
                              "doors exist");
            }
            for (const PlayerView& player : view.players) {
                fuzz::require(std::isfinite(player.position.x + player.position.y),
                              "places are finite");
                fuzz::require(printable(player.tag.name) == player.tag.name, "names are printable");
            }
        });

    for (const ChatLine& line : view.chat) {
        fuzz::require(printable(line.text) == line.text, "chat is printable");
    }
    fuzz::require(printable(view.ending.sentence) == view.ending.sentence, "reasons are printable");
    return 0;
}

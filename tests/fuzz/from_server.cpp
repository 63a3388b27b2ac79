// Any packets and messages from a server that a client has joined.
#include "tests/fuzz/records.hpp"
#include "tests/virtual_network/fixture_level.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const SharedPack level = test::fixture_level();
    // The input's own file stands in for the disk, which lets it enter an endless level too.
    const auto load = [=](const FileEntry& /*entry*/) {
        const std::vector<Record> records = read_records({data, size});
        const auto file = std::ranges::find(records, Record::Kind::file, &Record::kind);
        return file != records.end() ? std::vector(file->bytes.begin(), file->bytes.end())
                                     : std::vector<std::uint8_t>();
    };
    test::RawServedSession client({.cache = std::make_shared<LevelCache>(LevelCache{level, load})});
    const WorldView& view = client.session.view();
    Time now;

    fuzz::play_records(
        {data, size}, *client.server,
        [&](Bytes datagram) { client.session.receive(datagram, now); },
        [&](Duration time) {
            client.sent.clear();
            client.session.update(now += time,
                                  {.forward = 1, .turn = 0.1F, .fire = true, .use = true});
            for (const DoorView& door : view.doors) {
                fuzz::require(view.chunks || static_cast<std::size_t>(door.door) <
                                                 view.map->map.grid.doors().size() +
                                                     view.map->map.secrets.size(),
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

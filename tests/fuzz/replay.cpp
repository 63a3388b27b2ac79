// Any file given to --replay.
#include "client/session/replay_player.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto replay = fuzz::accepted([&] {
        return std::make_unique<ReplayPlayer>(std::vector<std::uint8_t>(data, data + size));
    });
    if (replay) {
        ReplayPlayer& player = **replay;
        player.seek(player.length() / 2);
        for (int i = 0; i < 8; ++i) {
            player.advance(player.length() / 8 + Duration{1});
        }
        fuzz::require(player.position() == player.length(), "a replay plays to its end");
    }
    return 0;
}

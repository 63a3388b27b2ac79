// Any bytes as a chunk's contents, packed or not, are refused or give a chunk that can be played
// in.
#include "client/session/chunk_store.hpp"
#include "common/endless/endless.hpp"
#include "common/net/chunk_codec.hpp"
#include "common/net/compression.hpp"
#include "common/sim/ray.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

namespace {

void play_in(Bytes contents) {
    static const Map palette = with_palette({.endless = Endless{}});
    const ChunkKey key = ChunkKey::of({32'767, -32'768});
    const auto chunk = fuzz::accepted([&] { return read_chunk(key, contents, palette); });
    if (!chunk) {
        return;
    }
    fuzz::require(read_chunk(key, write_chunk(*chunk), palette) == *chunk,
                  "a chunk reads back as it was written");

    ChunkStore store(palette);
    store.add({key, contents});
    Doors doors;
    Point place = Point::centre_of(key.corner() + 30);
    for (int tick = 0; tick < 60; ++tick) {
        const Command command{
            .forward = Command::full_tilt, .heading = Angle{}.turned(300 * tick), .run = true};
        doors.hold_for(store.terrain(), place);
        place = moved(place, command, {}, {store.terrain(), &doors});
        free_distance(store.terrain(), doors, {place, command.heading.direction()}, cells(64),
                      Blocks::shots);
        doors.step();
    }
    fuzz::require(store.terrain().contains(place.cell()), "nobody walks into a missing chunk");
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    play_in({data, size});
    // Few changes to a zstd frame leave it whole, so this is how the FlatBuffer is reached.
    play_in(compress({data, size}, 1));
    return 0;
}

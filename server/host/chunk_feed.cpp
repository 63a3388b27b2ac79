#include "server/host/chunk_feed.hpp"

#include "common/net/chunk_codec.hpp"

namespace raywire {
namespace {

/// 3 kB a second, which leaves room under 5 for headers and for what is lost. The burst is for a
/// whole window, after a spawn.
constexpr Rate chunk_bytes_rate{Duration{333}, 64'000};

} // namespace

std::optional<message::Chunk> ChunkFeed::next(const Terrain& terrain, Point place, Time now) {
    const ChunkKey first = ChunkWindow::first_around(place.cell());
    if (complete_ == first || !bytes_.has_token(chunk_bytes_rate, now)) {
        return std::nullopt;
    }
    complete_ = first;
    for (const Cell offset : ChunkWindow::nearest_first()) {
        const ChunkKey key = first + offset;
        if (std::ranges::find(held_, key) != held_.end()) {
            continue;
        }
        complete_.reset();
        if (const SharedChunk chunk = terrain.chunk(key)) {
            std::erase_if(held_, [key](ChunkKey held) { return displaces(key, held); });
            held_.push_back(key);
            contents_ = write_chunk(*chunk);
            bytes_.take(chunk_bytes_rate, now, static_cast<int>(contents_.size()));
            return message::Chunk{key, contents_};
        }
    }
    return std::nullopt;
}

} // namespace raywire

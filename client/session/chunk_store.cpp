#include "client/session/chunk_store.hpp"

#include "common/net/chunk_codec.hpp"

namespace raywire {

void ChunkStore::add(const message::Chunk& chunk) {
    terrain_.add(std::make_shared<Chunk>(read_chunk(chunk.key, chunk.contents, *palette_)));
    terrain_.forget_if([&chunk](ChunkKey held) { return displaces(chunk.key, held); });
    window_.reset();
}

const std::shared_ptr<const ChunkWindow>& ChunkStore::window_around(Cell cell) {
    if (const ChunkKey first = ChunkWindow::first_around(cell);
        window_ == nullptr || window_->first != first) {
        ChunkWindow window{.first = first};
        for (const Cell offset : ChunkWindow::nearest_first()) {
            window.at(offset) = terrain_.chunk(first + offset);
        }
        window_ = std::make_shared<ChunkWindow>(std::move(window));
    }
    return window_;
}

} // namespace raywire

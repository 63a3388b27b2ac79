// The chunks of an endless level that the server has sent.
#pragma once

#include "common/net/messages.hpp"
#include "common/sim/terrain.hpp"

namespace raywire {

class ChunkStore {
public:
    /// `palette` must outlive the store.
    explicit ChunkStore(const Map& palette) : palette_(&palette), terrain_(palette) {}

    const Terrain& terrain() const { return terrain_; }
    /// Throws std::runtime_error where the chunk is malformed.
    void add(const message::Chunk& chunk);
    /// The same pointer as the last time, unless the window has moved or a chunk has come.
    const std::shared_ptr<const ChunkWindow>& window_around(Cell cell);

private:
    const Map* palette_;
    Terrain terrain_;
    std::shared_ptr<const ChunkWindow> window_;
};

} // namespace raywire

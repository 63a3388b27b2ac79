// The chunks of an endless level on their way to one client, which never asks for any.
#pragma once

#include "common/net/messages.hpp"
#include "common/sim/terrain.hpp"
#include "server/host/rate_limit.hpp"

namespace raywire {

class ChunkFeed {
public:
    /// The nearest chunk that the client lacks of the window around `place`, if one is made and the
    /// rate limit allows it. Valid until the next call.
    std::optional<message::Chunk> next(const Terrain& terrain, Point place, Time now);

private:
    std::vector<ChunkKey> held_;       ///< By the client, once all that was sent has come.
    std::optional<ChunkKey> complete_; ///< The `first` of a window that it has all of.
    TokenBucket bytes_;
    std::vector<std::uint8_t> contents_;
};

} // namespace raywire

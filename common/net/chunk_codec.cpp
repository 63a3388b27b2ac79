#include "common/net/chunk_codec.hpp"

#include "common/net/compression.hpp"
#include "common/net/flat.hpp"
#include "schemas/messages_generated.h"

#include <stdexcept>

namespace raywire {
namespace {

constexpr int chunk_compression = 6;
/// Leaves room for the fields of later versions.
constexpr std::size_t most_chunk_bytes = 32 << 10;

auto write_props(flat::Builder& builder, const std::vector<Prop>& props) {
    std::vector<wire::Prop> rows;
    rows.reserve(props.size());
    for (const Prop prop : props) {
        rows.emplace_back(prop.prototype, prop.x, prop.y, prop.z, prop.turn);
    }
    return flat::add_rows(builder, rows.data(), rows.size());
}

std::vector<Prop> read_props(std::span<const wire::Prop> rows) {
    if (rows.size() > Chunk::most_props) {
        throw std::runtime_error("too much stands in it");
    }
    std::vector<Prop> props;
    props.reserve(rows.size());
    for (const wire::Prop& row : rows) {
        props.push_back({row.prototype(), row.x(), row.y(), row.z(), row.turn()});
    }
    return props;
}

} // namespace

std::vector<std::uint8_t> write_chunk(const Chunk& chunk) {
    flat::Builder builder(2 * sizeof(chunk.cells));
    const auto cells =
        builder.CreateVectorScalarCast<std::uint16_t>(chunk.cells.data(), chunk.cells.size());
    const auto sprites = write_props(builder, chunk.sprites);
    const auto lights = write_props(builder, chunk.lights);
    const auto meshes = write_props(builder, chunk.meshes);
    return compress(
        flat::finish(builder, wire::CreateChunkContents(builder, cells, sprites, lights, meshes)),
        chunk_compression);
}

Chunk read_chunk(ChunkKey key, Bytes contents, const Map& palette) {
    const std::vector<std::uint8_t> plain = decompress(contents, most_chunk_bytes);
    const auto* from = flat::verified<wire::ChunkContents>(plain);
    Chunk chunk{.key = key};
    if (from == nullptr || from->cells() == nullptr ||
        from->cells()->size() != chunk.cells.size()) {
        throw std::runtime_error("it is damaged");
    }
    std::transform(from->cells()->begin(), from->cells()->end(), chunk.cells.begin(),
                   [](std::uint16_t tile) { return TileId{tile}; });
    chunk.sprites = read_props(flat::rows(from->sprites()));
    chunk.lights = read_props(flat::rows(from->lights()));
    chunk.meshes = read_props(flat::rows(from->meshes()));
    if (!fits(chunk, palette)) {
        throw std::runtime_error("it has something that the map does not describe");
    }
    return chunk;
}

} // namespace raywire

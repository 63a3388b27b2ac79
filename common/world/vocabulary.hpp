// Rewrites a map for a game that lacks some of its built-in art or its kinds of pickup.
#pragma once

#include "common/world/built_in_assets.hpp"
#include "common/world/map.hpp"

namespace raywire {

/// The lists of names only grow at their ends, so what a version has is a length of each.
struct Vocabulary {
    std::size_t textures = built_in_textures.size();
    std::size_t models = built_in_models.size();
    std::size_t skies = built_in_skies.size();
    std::size_t items = item_table.size();
};

/// `map` with stand-ins for what `vocabulary` lacks. Everything that collides stays as it is, so
/// that a client predicts on it just as on the original.
Map restricted_to(Map map, const Vocabulary& vocabulary);

} // namespace raywire

// The parts that `generate_city` puts together.
#pragma once

#include "common/generate/map_builder.hpp"

#include <string_view>
#include <vector>

namespace raywire {

/// `length` cut into `count` parts of at least `shortest`, at random.
std::vector<int> random_parts(Random& random, int length, int count, int shortest);

/// Adds a built-in model whose front is toward `facing`. On open ground it is solid, if it can be.
void add_model(MapBuilder& builder, std::string_view name, glm::vec2 position, Cell facing);

/// Adds a model in the middle of `area`, on a low wall that keeps players out of it.
void add_solid_model(MapBuilder& builder, std::string_view name, Area area, Cell facing,
                     const Tile& plinth);

/// The height of a plinth that should pass for the ground.
inline constexpr float flush_with_ground = 0.01F;

void add_tree(MapBuilder& builder, Random& random, Cell cell);

/// Adds a street lamp and its light.
void add_lamp(MapBuilder& builder, glm::vec2 position);

/// The least length of a block's side: two buildings, each with a room.
inline constexpr int min_block_side = 10;

/// Fills `block` with 4 to 12 buildings in two rows, of up to `tallest` storeys.
void build_block(MapBuilder& builder, Random& random, Area block, int tallest);

/// Closes the map's edge with a row of fronts that have no doors.
void build_outskirts(MapBuilder& builder, Random& random);

/// Makes `block` a park with paths, trees and something in the middle.
void build_park(MapBuilder& builder, Random& random, Area block);

} // namespace raywire

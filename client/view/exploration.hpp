// The fog of war on co-op's minimap: which cells the player has seen.
#pragma once

#include "client/session/world_view.hpp"

#include <span>

namespace raywire {

class Exploration {
public:
    explicit Exploration(const Map& map);

    /// Looks from where the player stands. Returns the cells that are newly seen, and the secrets
    /// that have newly opened. Valid until the next call.
    std::span<const Cell> look(const WorldView& view);
    bool has_seen(Cell cell) const {
        return map_->grid.contains(cell) && knowledge_[index_of(cell)] != Knowledge::none;
    }
    bool has_seen_open(Cell secret) const {
        return knowledge_[index_of(secret)] == Knowledge::open_secret;
    }

private:
    enum class Knowledge : std::uint8_t { none, seen, open_secret };

    std::size_t index_of(Cell cell) const {
        return static_cast<std::size_t>(cell.x) * map_->grid.size().y + cell.y;
    }
    void learn(Cell cell, Knowledge knowledge);
    bool hides(Cell cell, const WorldView& view) const;

    const Map* map_;
    std::vector<Knowledge> knowledge_;
    std::vector<Cell> news_;
    int sweep_ = 0;
};

} // namespace raywire

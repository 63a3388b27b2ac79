// The player's surroundings from above, turned so that ahead is up.
#pragma once

#include "client/hud/icons.hpp"
#include "client/render/scene.hpp"
#include "client/view/exploration.hpp"

namespace raywire::hud {

/// Snapshots also have enemies who are about to come round a corner. The minimap must not show
/// them.
bool shows_on_minimap(const PlayerView& player, const WorldView& view);

/// A texel for each cell, x across and y down, with a border. It calls no OpenGL.
Image minimap_plan(const Map& map);

class Minimap {
public:
    /// `origin` is the cell of the world at which the plan's map begins.
    explicit Minimap(const Image& plan, Cell origin = {})
        : plan_(plan, Picture::Filter::nearest), origin_(origin) {}
    /// One that shows only what has been seen. `map` must outlive it.
    static Minimap unexplored(const Map& map);

    /// Call once after each update of the game.
    void explore(const WorldView& view);
    void draw(Canvas& canvas, const Icons& icons, const WorldView& view,
              const Camera& camera) const;

private:
    void draw_landmarks(Canvas& canvas, const Icons& icons, const WorldView& view,
                        const Camera& camera) const;
    bool shows(glm::vec2 place) const {
        return !exploration_ || exploration_->has_seen(Cell(place));
    }

    Picture plan_;
    Cell origin_;
    std::optional<Exploration> exploration_;
    std::vector<Cell> locked_doors_;
    std::array<std::optional<Cell>, lock_names.size()> keys_seen_; ///< By `Lock`.
};

} // namespace raywire::hud

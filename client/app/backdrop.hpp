// The default map, turning slowly behind the menu while there is no game.
#pragma once

#include "client/app/map_viewer.hpp"
#include "client/app/renderer_loader.hpp"

namespace raywire {

class Backdrop {
public:
    explicit Backdrop(Worker& worker);

    /// Moves its loading on, or its camera.
    void advance(Seconds elapsed, glm::ivec2 size);
    bool loaded() const { return viewer_.has_value(); }
    /// Draws nothing until it has loaded.
    void draw(glm::ivec2 size);

private:
    std::optional<RendererLoader> loader_;
    std::optional<MapViewer> viewer_;
};

} // namespace raywire

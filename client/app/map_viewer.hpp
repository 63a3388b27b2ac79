// A map with no game on it: for --camera, and behind the title menu.
#pragma once

#include "client/render/renderer.hpp"
#include "common/rules/units.hpp"
#include "common/world/map.hpp"

namespace raywire {

class MapViewer {
public:
    MapViewer(const Map& map, Renderer renderer, const Spawn& viewpoint);

    /// Lets the day and the weather run, and turns the camera by `radians`.
    void advance(Seconds elapsed, float radians = 0);
    void draw(glm::ivec2 size) { renderer_.draw(scene_, size); }

private:
    Renderer renderer_;
    Scene scene_;
};

} // namespace raywire

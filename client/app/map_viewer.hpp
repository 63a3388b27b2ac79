// A map with no game on it: for --camera, and behind the title menu.
#pragma once

#include "client/render/renderer.hpp"
#include "common/rules/units.hpp"

namespace raywire {

class MapViewer {
public:
    MapViewer(const MapBundle& bundle, const Spawn& viewpoint);

    /// Lets the day and the weather run, and turns the camera by `radians`.
    void advance(Seconds elapsed, float radians = 0);
    void draw(glm::ivec2 size) { renderer_.draw(scene_, size); }

private:
    Renderer renderer_;
    Scene scene_;
};

} // namespace raywire

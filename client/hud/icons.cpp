#include "client/hud/icons.hpp"

#include "client/view/sheets.hpp"

namespace raywire::hud {

Icons::Icons() : sheet_(load_asset("sprites/icons"), Picture::Filter::linear) {}

void Icons::draw(Canvas& canvas, Icon icon, glm::vec2 centre, float side, Paint tint) const {
    const float texels = sheet_.size().y;
    const Box part{{texels * static_cast<float>(icon), 0}, glm::vec2(texels)};
    canvas.image(sheet_, part, Box::around(centre, glm::vec2(side)), tint);
}

} // namespace raywire::hud

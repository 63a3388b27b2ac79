#include "client/hud/icons.hpp"

#include "client/view/sheets.hpp"

namespace raywire::hud {

Icons::Icons() : sheet_(load_asset("sprites/icons")) {}

void Icons::draw(Canvas& canvas, Icon icon, glm::vec2 centre, float side, Paint tint) const {
    canvas.icon(sheet_, static_cast<int>(icon), centre, side, tint);
}

} // namespace raywire::hud

// The HUD's small pictures.
#pragma once

#include "client/overlay/canvas.hpp"
#include "common/rules/items.hpp"

namespace raywire::hud {

/// In the order of their sheet.
enum class Icon : std::uint8_t {
    health,
    ammo,
    skull,
    shield,
    flag,
    gold_key,
    silver_key,
    treasure,
    secret,
    exit,
    clock,
    first_weapon
};

constexpr Icon icon_of(Lock key) {
    return key == Lock::gold ? Icon::gold_key : Icon::silver_key;
}

constexpr Icon icon_of(Weapon weapon) {
    return static_cast<Icon>(static_cast<int>(Icon::first_weapon) + static_cast<int>(weapon));
}

class Icons {
public:
    Icons();
    void draw(Canvas& canvas, Icon icon, glm::vec2 centre, float side, Paint tint) const;

private:
    Image sheet_;
};

} // namespace raywire::hud

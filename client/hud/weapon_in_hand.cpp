#include "client/hud/weapon_in_hand.hpp"

#include "client/hud/layout.hpp"
#include "client/view/frames.hpp"
#include "client/view/sheets.hpp"

#include <glm/common.hpp>

#include <numbers>

namespace raywire::hud {
namespace {

/// The columns of the sheet.
enum class Pose : std::uint8_t { at_rest, firing, recoiling };
constexpr std::size_t pose_count = 3;
constexpr int band_height = 32;

Pose pose_of(const SelfView& self) {
    const Seconds cooldown = Ticks(spec_of(self.arsenal.held).cooldown);
    // A rapid-fire weapon shows each of the three poses for a third of the time.
    const Seconds flash = std::min(Seconds(0.07F), cooldown / 3);
    if (self.since_shot < flash) {
        return Pose::firing;
    }
    return self.since_shot < std::max(2 * flash, cooldown * 0.55F) ? Pose::recoiling
                                                                   : Pose::at_rest;
}

/// How far the weapon is from its place, in its own heights. It never rises, which would show
/// where the picture ends.
glm::vec2 offset_of(const WorldView& view, const Feedback& feedback) {
    const SelfView& self = view.self;
    const float swing = std::sin(self.walked / stride * std::numbers::pi_v<float>);
    const float pace = std::min(1.0F, self.speed / 3.5F);
    glm::vec2 offset = pace * glm::vec2(0.035F * swing, 0.03F * (1 - swing * swing));

    constexpr Seconds time_to_raise{0.18F};
    offset.y +=
        0.6F * opacity_at(view.clock - feedback.weapon_raised_at, time_to_raise, time_to_raise);
    if (self.arsenal.reloading()) {
        const float left = static_cast<float>(self.arsenal.cooldown) /
                           static_cast<float>(spec_of(self.arsenal.held).reload);
        offset.y +=
            0.35F * std::clamp(1.5F * std::sin(left * std::numbers::pi_v<float>), 0.0F, 1.0F);
    }
    return offset;
}

/// Hands are darker by night, like all else. A flash lights them.
Paint tint_of(const WorldView& view, Pose pose) {
    if (!view.map->map.day || pose == Pose::firing) {
        return palette::white;
    }
    return glm::mix(Paint(0.55F, 0.58F, 0.7F, 1), palette::white, daylight(view.climate.day.hour));
}

} // namespace

std::vector<Box> visible_bands(const Image& sheet, const Box& frame) {
    const glm::ivec2 low{frame.corner};
    const glm::ivec2 high{frame.end()};
    std::vector<Box> bands;
    for (int top = low.y; top < high.y; top += band_height) {
        const int bottom = std::min(top + band_height, high.y);
        int left = high.x;
        int right = low.x;
        for (int row = top; row < bottom; ++row) {
            for (int column = low.x; column < high.x; ++column) {
                if (sheet.at(column, row).a > 0) {
                    left = std::min(left, column);
                    right = std::max(right, column + 1);
                }
            }
        }
        if (left < right) {
            bands.push_back({glm::vec2(left, top), glm::vec2(right - left, bottom - top)});
        }
    }
    return bands;
}

WeaponInHand::WeaponInHand() : WeaponInHand(load_asset("sprites/weapons")) {}

WeaponInHand::WeaponInHand(const Image& sheet) : sheet_(sheet, Picture::Filter::nearest) {
    for (std::size_t index = 0; index < weapon_count * pose_count; ++index) {
        bands_.push_back(visible_bands(sheet, frame(index)));
    }
}

Box WeaponInHand::frame(std::size_t index) const {
    const glm::vec2 size = sheet_.size() / glm::vec2(pose_count, weapon_count);
    const std::size_t row = index / pose_count;
    return {size * glm::vec2(index % pose_count, row), size};
}

void WeaponInHand::draw(Canvas& canvas, const WorldView& view, const Feedback& feedback) const {
    const Pose pose = pose_of(view.self);
    const std::size_t index = static_cast<std::size_t>(view.self.arsenal.held) * pose_count +
                              static_cast<std::size_t>(pose);
    const Box texels = frame(index);
    const float height = canvas.size().y / 2;
    const float units_per_texel = height / texels.size.y;
    const glm::vec2 corner =
        glm::vec2((canvas.size().x - texels.size.x * units_per_texel) / 2, height) +
        offset_of(view, feedback) * height;
    // On a whole pixel, every band rounds its edges the same way in every frame.
    const glm::vec2 origin = glm::round(corner * canvas.scale()) / canvas.scale();
    for (const Box& band : bands_[index]) {
        const Box box{origin + (band.corner - texels.corner) * units_per_texel,
                      band.size * units_per_texel};
        canvas.image(sheet_, band, box, tint_of(view, pose));
    }
}

} // namespace raywire::hud

#include "client/hud/name_tags.hpp"

#include "client/hud/layout.hpp"
#include "client/render/projection.hpp"

namespace raywire::hud {
namespace {

constexpr float head_height = 0.84F;

constexpr float fading_distance = 3;
/// In a crowd, more could not be read.
constexpr int most_tags = 24;

} // namespace

void draw_name_tag(Canvas& canvas, glm::vec2 foot, const PlayerTag& tag, float opacity) {
    const glm::vec2 top = foot - glm::vec2(0, height_of(Font::small) + 6);
    const TextStyle style{Font::small, faded(paint_of(tag), opacity), Align::centre};
    const Phrase name = with_emblem(tag.name, tag.team);
    const glm::vec2 size = canvas.measure(name, style);
    canvas.fill(Box{top - glm::vec2(size.x / 2, 0), size}.grown(3), faded(backing, opacity));
    canvas.write(top, name, style);
}

void draw_name_tags(Canvas& canvas, const WorldView& view, const Camera& camera) {
    int tags = 0;
    for (const PlayerView& player : view.players) {
        if (!player.in_line_of_sight || player.dead_for) {
            continue;
        }
        const auto head = project(camera, canvas.pixels(), {player.position, head_height});
        if (!head || head->depth < 0.4F) {
            continue;
        }
        const glm::vec2 foot = head->pixel / canvas.scale();
        if (foot.x < 0 || foot.x > canvas.size().x) {
            continue;
        }
        const float opacity =
            tags < most_tags
                ? std::clamp((farthest_name_tag - head->depth) / fading_distance, 0.0F, 1.0F)
                : 0;
        if (opacity > 0) {
            draw_name_tag(canvas, foot, player.tag, opacity);
            ++tags;
        }
        // The team shows at any distance.
        if (opacity < 1) {
            draw_emblem(canvas, foot - glm::vec2(0, 8), player.tag.team, 1 - opacity);
        }
    }
}

} // namespace raywire::hud

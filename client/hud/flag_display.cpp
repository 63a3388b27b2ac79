#include "client/hud/flag_display.hpp"

#include "client/hud/layout.hpp"
#include "client/render/projection.hpp"
#include "client/view/directions.hpp"

namespace raywire::hud {
namespace {

constexpr float marker_height = 1.05F; ///< In cells: just over the flag's pole.
constexpr float marker_side = 30;

const FlagView* flag_of(Team team, const WorldView& view) {
    const auto found = std::ranges::find(view.flags, team, &FlagView::team);
    return found != view.flags.end() ? &*found : nullptr;
}

void draw_marker(Canvas& canvas, const Icons& icons, const Camera& camera,
                 const FlagMarker& marker) {
    const glm::vec2 offset = marker.position - camera.position;
    // From close by, the flag itself says more.
    const float opacity = std::clamp((glm::length(offset) - 2.5F) / 2, 0.0F, 0.9F);
    if (opacity == 0) {
        return;
    }
    const glm::vec2 size = canvas.size();
    constexpr float edge = margin + marker_side;
    const auto seen = project(camera, canvas.pixels(), {marker.position, marker_height});
    glm::vec2 centre =
        seen ? seen->pixel / canvas.scale() - glm::vec2(0, marker_side) : glm::vec2(-1);
    const Paint paint = faded(paint_of(marker.team), opacity);
    if (centre.x < edge || centre.x > size.x - edge) {
        const float side =
            seen_from_above(offset, camera.direction, camera.mirrored).x < 0 ? -1 : 1;
        // Red's is above blue's, so that neither hides the other.
        centre = size / 2.0F +
                 glm::vec2(side * (size.x / 2 - edge), marker.team == Team::red ? -22 : 22);
        const glm::vec2 foot = centre + glm::vec2(side * (marker_side / 2 + 3), 0);
        canvas.triangle(foot + glm::vec2(0, -9), foot + glm::vec2(side * 10, 0),
                        foot + glm::vec2(0, 9), paint);
    }
    centre.y = std::clamp(centre.y, 130.0F, size.y - gauge_height - edge);
    const Box box = Box::around(centre, glm::vec2(marker_side));
    canvas.fill(box, faded(backing, opacity));
    icons.draw(canvas, marker.icon, centre, marker_side - 6, paint);
    draw_emblem(canvas, box.end() - 4.0F, marker.team, opacity);
}

} // namespace

std::optional<FlagMarker> marker_for(const FlagView& flag, const WorldView& view) {
    if (!flag.is_carried_by(view.self.tag.id)) {
        return FlagMarker{flag.position, flag.team};
    }
    const FlagView* own = flag_of(opponent_of(flag.team), view);
    if (own == nullptr || own->state == FlagState::home) {
        return std::nullopt;
    }
    return FlagMarker{own->base, own->team, Icon::shield};
}

void draw_flag_markers(Canvas& canvas, const Icons& icons, const WorldView& view,
                       const Camera& camera) {
    for (const FlagView& flag : view.flags) {
        if (const auto marker = marker_for(flag, view)) {
            draw_marker(canvas, icons, camera, *marker);
        }
    }
}

void draw_flag_states(Canvas& canvas, const Icons& icons, const WorldView& view) {
    constexpr std::array captions = {"Home", "Taken", "Dropped"};
    for (const FlagView& flag : view.flags) {
        const float side = flag.team == Team::red ? -1 : 1;
        const Box box = Box::around({canvas.size().x / 2 + side * 58, margin + 52}, {112, 28});
        const bool blinks =
            flag.state != FlagState::home && std::fmod(view.clock.count(), 0.8F) < 0.4F;
        canvas.fill(box, blinks ? Paint{0.7F * colour_of(flag.team), 0.85F} : backing);
        icons.draw(canvas, Icon::flag, box.corner + glm::vec2(16, 14), 22,
                   blinks ? palette::white : paint_of(flag.team));
        canvas.write(box.corner + glm::vec2(32, 5),
                     captions.at(static_cast<std::size_t>(flag.state)), {Font::small});
    }
}

Phrase flag_news(const FlagLine& line, PlayerId reader) {
    constexpr std::array verbs = {"took", "dropped", "returned", "captured"};
    const auto& [flag, action, player] = line.event;
    const char* verb = verbs.at(static_cast<std::size_t>(action));
    if (!player) {
        return Phrase("The {} flag was {}", name_of(flag), verb);
    }
    return Phrase("{} {} the {} flag", player == reader ? std::string_view("You") : line.player,
                  verb, name_of(flag));
}

Phrase carrier_advice(const WorldView& view) {
    const Team team = view.self.tag.team;
    const FlagView* ours = flag_of(team, view);
    const FlagView* theirs = flag_of(opponent_of(team), view);
    if (ours == nullptr || theirs == nullptr || !theirs->is_carried_by(view.self.tag.id)) {
        return Phrase("");
    }
    return ours->state == FlagState::home
               ? Phrase("You have the {} flag: bring it to your own", name_of(theirs->team))
               : Phrase("You have the {} flag: yours must be home to score", name_of(theirs->team));
}

} // namespace raywire::hud

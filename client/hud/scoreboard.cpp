#include "client/hud/scoreboard.hpp"

#include "client/hud/layout.hpp"
#include "client/hud/quest_display.hpp"
#include "client/hud/standings.hpp"

namespace raywire::hud {
namespace {

constexpr float board_width = 660;
constexpr float heading_height = 112;
constexpr float row_height = 29;
constexpr float footer_height = 40;
constexpr float board_padding = 20;

/// The right edges of the columns, from the board's left.
constexpr float place_edge = 52;
constexpr float captures_edge = 385;
constexpr float frags_edge = 460;
constexpr float deaths_edge = 555;
constexpr float ping_edge = board_width - board_padding;

/// A cell of the match bar, `slot` places from the middle.
void draw_bar_cell(Canvas& canvas, float slot, std::string_view text, Paint ink, Paint behind) {
    constexpr glm::vec2 size{88, 34};
    const Box box =
        Box::around({canvas.size().x / 2 + slot * (size.x + 4), margin + size.y / 2}, size);
    canvas.fill(box, behind);
    canvas.write({box.centre().x, box.corner.y + 6}, text, {Font::body, ink, Align::centre});
}

void draw_heading(Canvas& canvas, const WorldView& view, glm::vec2 corner) {
    const MatchView& match = view.match;
    const bool is_coop = match.rules.is_coop();
    const Phrase title = match.over && !is_coop
                             ? verdict(match, view.self)
                             : canvas.fitting(level_title(view), Font::body, 400);
    canvas.fill({corner, {board_width, 4}}, palette::accent);
    canvas.write(corner + glm::vec2(board_padding, 18), title,
                 {.paint = palette::accent, .max_width = 400});
    const Phrase subtitle("{}{}{} · {}", spec_of(match.rules.mode).caption, is_coop ? ", " : "",
                          is_coop ? name_of(match.rules.difficulty) : "", view.server_name);
    canvas.write(corner + glm::vec2(board_padding, 45), canvas.fitting(subtitle, Font::small, 400),
                 {Font::small, palette::quiet});
    if (match.rules.has_teams()) {
        const glm::vec2 colon = corner + glm::vec2(board_width - 112, 16);
        canvas.write(colon - glm::vec2(14, 0), Phrase("{}", match.red_score),
                     {Font::large, paint_of(Team::red), Align::right});
        canvas.write(colon, ":", {Font::large, palette::quiet, Align::centre});
        canvas.write(colon + glm::vec2(14, 0), Phrase("{}", match.blue_score),
                     {Font::large, paint_of(Team::blue)});
    } else if (is_coop && match.over && view.map->map.is_for_coop()) {
        canvas.write(corner + glm::vec2(board_width - board_padding, 18),
                     view.quest.tally.is_last_level() ? "Victory!" : "Cleared",
                     {Font::large, palette::good, Align::right});
    }
}

void draw_captions(Canvas& canvas, const MatchView& match, glm::vec2 corner) {
    const float top = corner.y;
    const TextStyle caption{Font::small, palette::quiet, Align::right};
    if (match.rules.has_combat()) {
        canvas.write({corner.x + frags_edge, top}, match.rules.is_coop() ? "Kills" : "Frags",
                     caption);
        canvas.write({corner.x + deaths_edge, top}, "Deaths", caption);
    }
    if (match.rules.has_flags()) {
        canvas.write({corner.x + captures_edge, top}, "Captures", caption);
    }
    canvas.write({corner.x + ping_edge, top}, "Ping", caption);
}

void draw_row(Canvas& canvas, const MatchView& match, const ScoreLine& line, glm::vec2 corner,
              bool own) {
    canvas.fill({corner + glm::vec2(8, 0), {board_width - 16, row_height - 2}},
                own ? faded(palette::accent, 0.22F) : faded(palette::slate, 0.45F));
    const auto number = [&](float edge, std::string_view text, Paint paint) {
        canvas.write(corner + glm::vec2(edge, 2), text, {Font::body, paint, Align::right});
    };
    canvas.write(
        corner + glm::vec2(place_edge + 16, 2), with_emblem(line.tag.name, line.tag.team),
        {.paint = paint_of(line.tag), .max_width = match.rules.has_flags() ? 270.0F : 330.0F});
    if (match.rules.has_combat()) {
        number(place_edge, Phrase("{}", place_of(match, line)), palette::quiet);
        number(frags_edge, Phrase("{}", line.frags), palette::text);
        number(deaths_edge, Phrase("{}", line.deaths), palette::quiet);
    }
    if (match.rules.has_flags()) {
        number(captures_edge, Phrase("{}", line.captures), palette::text);
    }
    number(ping_edge,
           line.tag.bot      ? Phrase("bot")
           : line.tag.absent ? Phrase("away")
                             : Phrase("{}", line.ping_ms),
           palette::quiet);
}

void draw_footer(Canvas& canvas, const WorldView& view, const Box& board) {
    const MatchView& match = view.match;
    const float top = board.end().y - footer_height + 11;
    canvas.write({board.corner.x + board_padding, top},
                 Phrase("{} player{}", match.player_count, match.player_count == 1 ? "" : "s"),
                 {Font::small, palette::quiet});
    const glm::vec2 right{board.end().x - board_padding, top};
    if (match.over && view.quest.tally.is_last_level()) {
        canvas.write(right, "The end", {Font::small, palette::accent, Align::right});
    } else if (match.over && match.time_left) {
        canvas.write(right,
                     Phrase("Next {} in {}", match.rules.is_coop() ? "level" : "match",
                            minutes_and_seconds(*match.time_left).c_str()),
                     {Font::small, palette::accent, Align::right});
    } else if (const int limit =
                   match.rules.has_flags() ? match.rules.capture_limit : match.rules.frag_limit;
               match.rules.has_combat() && !match.rules.is_coop() && limit > 0) {
        canvas.write(right,
                     Phrase("First to {} {}{}", limit, match.rules.has_flags() ? "capture" : "frag",
                            limit == 1 ? "" : "s"),
                     {Font::small, palette::quiet, Align::right});
    }
}

} // namespace

void draw_match_bar(Canvas& canvas, const WorldView& view) {
    const MatchView& match = view.match;
    if (!match.rules.has_combat() || match.over) {
        return;
    }
    const float side = match.time_left ? 1 : 0.5F;
    if (match.time_left) {
        const bool nearly_over = *match.time_left < Seconds(30);
        draw_bar_cell(canvas, 0, minutes_and_seconds(*match.time_left),
                      nearly_over ? palette::danger : palette::text, backing);
    }
    if (match.rules.has_teams()) {
        for (const Team team : both_teams) {
            const bool red = team == Team::red;
            const Phrase text("{} {}", emblem_of(team), red ? match.red_score : match.blue_score);
            // The player's own team has the filled cell.
            const bool own = team == view.self.tag.team;
            draw_bar_cell(canvas, red ? -side : side, text, own ? palette::white : paint_of(team),
                          own ? Paint{0.6F * colour_of(team), 0.9F} : backing);
        }
    } else if (const ScoreLine* own = score_of(match, view.self.tag.id)) {
        const int limit = match.rules.frag_limit;
        draw_bar_cell(canvas, -side,
                      limit > 0 ? Phrase("{}/{}", own->frags, limit) : Phrase("{}", own->frags),
                      palette::accent, backing);
        draw_bar_cell(canvas, side, ordinal(place_of(match, *own)), palette::text, backing);
    }
}

void draw_scoreboard(Canvas& canvas, const Icons& icons, const WorldView& view) {
    constexpr float inner_width = board_width - 2 * board_padding;
    const MatchView& match = view.match;
    const float above_rows =
        heading_height + (match.rules.is_coop() ? tally_height(canvas, view, inner_width) : 0);
    const float room = canvas.size().y - 2 * margin - above_rows - footer_height;
    const std::size_t rows =
        std::min(match.scores.size(), static_cast<std::size_t>(std::max(room / row_height, 1.0F)));
    const Box board = Box::around(
        canvas.size() / 2.0F,
        {board_width, above_rows + static_cast<float>(rows) * row_height + footer_height});
    canvas.fill(board, faded(palette::night, 0.9F));
    draw_heading(canvas, view, board.corner);
    if (match.rules.is_coop()) {
        draw_tally(canvas, icons, view,
                   board.corner + glm::vec2(board_padding, heading_height - 34), inner_width);
    }
    draw_captions(canvas, match, board.corner + glm::vec2(0, above_rows - 26));

    const ScoreLine* own = score_of(match, view.self.tag.id);
    for (std::size_t row = 0; row < rows; ++row) {
        const ScoreLine* line = &match.scores[row];
        if (row == rows - 1 && own != nullptr && own > line) {
            line = own;
        }
        const float top = above_rows + static_cast<float>(row) * row_height;
        draw_row(canvas, match, *line, board.corner + glm::vec2(0, top), line == own);
    }
    draw_footer(canvas, view, board);
}

} // namespace raywire::hud

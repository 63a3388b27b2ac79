#include "client/hud/standings.hpp"

#include <algorithm>

namespace raywire::hud {

Phrase minutes_and_seconds(Seconds time) {
    const auto seconds = static_cast<int>(std::ceil(std::max(time.count(), 0.0F)));
    return Phrase("{}:{:02}", seconds / 60, seconds % 60);
}

Phrase ordinal(int place) {
    constexpr std::array endings = {"th", "st", "nd", "rd"};
    const bool regular = place % 10 > 3 || place % 100 / 10 == 1;
    return Phrase("{}{}", place, endings.at(regular ? 0 : place % 10));
}

const ScoreLine* score_of(const MatchView& match, PlayerId player) {
    const auto found =
        std::ranges::find(match.scores, player, [](auto& line) { return line.tag.id; });
    return found != match.scores.end() ? &*found : nullptr;
}

int place_of(const MatchView& match, const ScoreLine& line) {
    const auto ahead = [&line](const ScoreLine& other) {
        return std::pair(other.captures, other.frags) > std::pair(line.captures, line.frags);
    };
    return 1 + static_cast<int>(std::ranges::count_if(match.scores, ahead));
}

Phrase level_title(const WorldView& view) {
    const std::string_view title =
        view.map->map.title.empty() ? view.map->name : view.map->map.title;
    const Tally::Share levels = view.quest.tally.levels;
    return levels.all > 0 ? Phrase("{} of {}: {}", levels.done + 1, levels.all, title)
                          : Phrase("{}", title);
}

Phrase verdict(const MatchView& match, const SelfView& reader) {
    const std::vector<ScoreLine>& scores = match.scores;
    if (!match.rules.has_combat() || scores.empty()) {
        return Phrase("Time is up");
    }
    if (match.rules.has_teams()) {
        return match.red_score == match.blue_score
                   ? Phrase("A draw")
                   : Phrase("{} team wins", match.red_score > match.blue_score ? "Red" : "Blue");
    }
    if (scores.size() > 1 && scores[0].frags == scores[1].frags) {
        return Phrase("A draw");
    }
    const bool own = scores[0].tag.id == reader.tag.id && !reader.spectating;
    return own ? Phrase("You win!") : Phrase("{} wins", scores[0].tag.name);
}

} // namespace raywire::hud

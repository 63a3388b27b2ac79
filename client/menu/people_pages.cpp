#include "client/menu/people_pages.hpp"

#include "client/overlay/phrase.hpp"

namespace raywire {
namespace {

bool is_other_person(const ScoreLine& line, const WorldView& game) {
    return !line.tag.bot && line.tag.id != game.own_id;
}

Phrase members_of(Team team, const MatchView& match) {
    int people = 0;
    int bots = 0;
    for (const ScoreLine& line : match.scores) {
        (line.tag.bot ? bots : people) += line.tag.team == team && !line.tag.absent ? 1 : 0;
    }
    const Phrase text("{} {}", people, people == 1 ? "person" : "people");
    return bots == 0 ? text : Phrase("{} and {} bot{}", text.c_str(), bots, bots == 1 ? "" : "s");
}

} // namespace

std::optional<SayRequest> draw_team_page(Form& form, const WorldView& game) {
    std::optional<SayRequest> request;
    form.title("Choose a team");
    form.note("You change as soon as the teams stay even with it. Bots make way.");
    for (const Team team : both_teams) {
        const char* label = team == Team::red ? "Red" : "Blue";
        const bool is_own = !game.self.spectating && game.self.tag.team == team;
        if (form.entry(label, label, members_of(team, game.match), is_own ? "yours" : "")) {
            request = {fmt::format("/team {}", name_of(team))};
        }
    }
    if (form.entry("Any", "Either", "Wherever you are needed", "")) {
        request = {"/team any"};
    }
    if (form.entry("Spectate", "Neither", "Only watch", game.self.spectating ? "yours" : "")) {
        request = {"/spectate"};
    }
    form.gap();
    return request;
}

bool has_other_people(const WorldView& game) {
    return std::ranges::any_of(
        game.match.scores, [&game](const ScoreLine& line) { return is_other_person(line, game); });
}

std::optional<SayRequest> draw_players_page(Form& form, const WorldView& game) {
    // By id, since rows in the order of the scores would move from under the pointer.
    std::vector<PlayerTag> people;
    for (const ScoreLine& line : game.match.scores) {
        if (is_other_person(line, game)) {
            people.push_back(line.tag);
        }
    }
    std::ranges::sort(people, {}, &PlayerTag::id);

    std::optional<SayRequest> request;
    form.title("Mute or kick");
    for (const PlayerTag& person : people) {
        const std::array<std::string, 2> choices = {person.muted ? "Unmute" : "Mute",
                                                    "Vote to kick"};
        if (const auto chosen = form.cells(std::string(person.name).c_str(), choices)) {
            const char* verb = *chosen == 1 ? "kick" : person.muted ? "unmute" : "mute";
            request = {fmt::format("/{} #{}", verb, static_cast<int>(person.id)), *chosen == 1};
        }
    }
    form.gap();
    return request;
}

} // namespace raywire

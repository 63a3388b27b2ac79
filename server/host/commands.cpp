#include "server/host/commands.hpp"

#include "server/host/command_line.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

CommandResult said(std::string line) {
    return {true, {std::move(line)}};
}

std::string clock_time(float hour) {
    const int minutes = static_cast<int>(std::lround(hour * 60)) % (24 * 60);
    return fmt::format("{:02}:{:02}", minutes / 60, minutes % 60);
}

const Player& required_player(const Server& server, const std::string& word) {
    const Player* player = player_named(server.match().arena().roster, word);
    return player != nullptr ? *player
                             : throw CommandError(fmt::format(
                                   "there is no player {}: `status` lists names and ids", word));
}

Client& client_of(const Server& server, const Player& player) {
    Client* client = server.clients().of_player(player.id);
    return client != nullptr
               ? *client
               : throw CommandError(fmt::format("{} is {}: use `kick`{}", player.name,
                                                player.bot ? "a bot" : "not connected",
                                                player.bot ? " or `bots`" : ""));
}

CommandResult status(Server& server, CommandLine& /*line*/) {
    const ServerInfo info = server.info();
    const Arena& arena = server.match().arena();
    CommandResult result =
        said(fmt::format("{}: {} ({}), {} of {} players{}", info.name, info.map, info.mode,
                         info.players, info.max_players, arena.over ? ", match over" : ""));
    constexpr auto row = "{:>5} {:>5} {:>6} {:>5}  {:<21}  {}";
    if (info.players > 0) {
        result.lines.push_back(
            fmt::format(row, "id", "frags", "deaths", "ping", "address", "name"));
    }
    for (const Player* player : arena.roster.all()) {
        const Client* client = server.clients().of_player(player->id);
        result.lines.push_back(fmt::format(row, fmt::format("#{}", static_cast<int>(player->id)),
                                           player->frags, player->deaths, player->ping.count(),
                                           client != nullptr ? client->address.text()
                                           : player->bot     ? "bot"
                                                             : "reconnecting",
                                           player->name));
    }
    return result;
}

CommandResult say(Server& server, CommandLine& line) {
    server.announce("Server: " + std::string(shorten(line.required_rest(), max_chat_bytes)));
    return said("said");
}

CommandResult kick(Server& server, CommandLine& line) {
    const std::string who = line.word();
    const Player& player = required_player(server, who);
    CommandResult result = said(fmt::format("kicked {}", player.name));
    const std::string reason = line.rest();
    server.kick(player.id, "you were kicked" + (reason.empty() ? "" : ": " + reason));
    return result;
}

template <bool muted>
CommandResult set_muted(Server& server, CommandLine& line) {
    const std::string who = line.required_rest();
    const Player& player = required_player(server, who);
    server.set_muted(client_of(server, player), muted);
    return said(fmt::format("{} {}", muted ? "muted" : "unmuted", player.name));
}

void store_bans(Server& server, BanList bans, const std::string& news, const CommandDone& done) {
    server.set_bans(std::move(bans));
    if (!server.hooks().save_bans) {
        done(said(news));
        return;
    }
    server.hooks().save_bans([news, done](const CommandResult& saving) {
        CommandResult result = said(news);
        for (const std::string& problem : saving.lines) {
            result.lines.push_back("warning: only until the server stops: " + problem);
        }
        done(result);
    });
}

void ban(Server& server, CommandLine& line, const CommandDone& done) {
    const std::string word = line.word();
    std::optional<Address> address = Address::parse(word);
    BanList::Ban entry{.reason = std::string(shorten(line.rest(), max_title_bytes * 2))};
    if (!address) {
        const Player& player = required_player(server, word);
        address = client_of(server, player).address;
        entry.name = player.name;
    }
    BanList bans = server.bans();
    if (!bans.add(*address, entry)) {
        throw CommandError("the list of bans is full");
    }
    store_bans(server, std::move(bans), fmt::format("banned {}", address->subscriber().ip_text()),
               done);
}

void unban(Server& server, CommandLine& line, const CommandDone& done) {
    const std::string word = line.word();
    BanList bans = server.bans();
    std::optional<Address> address = Address::parse(word);
    for (const auto& [banned, entry] : bans.all()) {
        address = !address && entry.name == word ? banned : address;
    }
    if (!address || !bans.remove(*address)) {
        throw CommandError(fmt::format("{} is not banned: `bans` lists who is", word));
    }
    store_bans(server, std::move(bans), fmt::format("unbanned {}", address->subscriber().ip_text()),
               done);
}

CommandResult bans(Server& server, CommandLine& /*line*/) {
    CommandResult result = said(fmt::format("{} banned", server.bans().all().size()));
    for (const auto& [address, entry] : server.bans().all()) {
        result.lines.push_back(
            fmt::format("{:<21}  {}  {}", address.ip_text(), entry.name, entry.reason));
    }
    return result;
}

CommandResult bots(Server& server, CommandLine& line) {
    ServerSettings settings = server.settings();
    settings.bots = line.number<int>(0, player_limit);
    if (!line.empty()) {
        const auto skill = named<Skill>(skill_names, line.word());
        settings.skill =
            skill ? *skill : throw CommandError("the skills are easy, normal and hard");
    }
    line.expect_end();
    server.apply(std::move(settings));
    return said(fmt::format("{} bots are playing",
                            server.match().arena().roster.size() - server.human_count()));
}

CommandResult time(Server& server, CommandLine& line) {
    const Arena& arena = server.match().arena();
    if (!arena.map().day) {
        throw CommandError("this map has no `day`, so it has no time of day");
    }
    Climate climate = arena.climate;
    if (!line.empty()) {
        climate.day.hour = line.hour();
        if (!line.empty()) {
            climate.day.seconds = static_cast<float>(line.number(0, 1'000'000));
        }
        line.expect_end();
        server.set_climate(climate);
    }
    return said(fmt::format("it is {}, and {}", clock_time(climate.day.hour),
                            climate.day.seconds > 0
                                ? fmt::format("a day takes {} s", climate.day.seconds)
                                : "the clock stands still"));
}

CommandResult weather(Server& server, CommandLine& line) {
    const Arena& arena = server.match().arena();
    if (!arena.map().grid.is_outdoors()) {
        throw CommandError("this map has no open sky, so it has no weather");
    }
    Climate climate = arena.climate;
    Weather& now = climate.weather;
    if (!line.empty()) {
        const std::string kind = line.word();
        if (kind != "clear" && kind != "snow") {
            throw CommandError("the weather is `clear` or `snow`");
        }
        now.snow = kind == "clear" ? 0 : line.empty() ? 1 : line.number(0.0F, 1.0F);
        if (!line.empty()) {
            now.wind.x = line.number(-20.0F, 20.0F);
            now.wind.y = line.number(-20.0F, 20.0F);
        }
        line.expect_end();
        server.set_climate(climate);
    }
    return said(fmt::format("snow {}, wind {} {}, {:.0f}% of the ground covered", now.snow,
                            now.wind.x, now.wind.y, 100 * now.cover));
}

void reload(Server& server, CommandLine& line, const CommandDone& done) {
    line.expect_end();
    if (!server.hooks().reload) {
        throw CommandError("this server has nothing to reload");
    }
    server.hooks().reload(done);
}

void change_map(Server& server, CommandLine& line, const CommandDone& done) {
    server.request_map(line.required_rest(), done);
}

CommandResult stop(Server& server, CommandLine& line) {
    line.expect_end();
    server.request_stop();
    return said("stopping");
}

CommandResult help(Server& server, CommandLine& line);

struct Verb {
    std::string_view usage;
    std::string_view meaning;
    CommandResult (*run)(Server&, CommandLine&);
    /// In place of `run`, for a command that answers when the disk has.
    void (*start)(Server&, CommandLine&, const CommandDone&) = nullptr;

    std::string_view name() const { return usage.substr(0, usage.find(' ')); }
};

constexpr std::array<Verb, 15> verbs = {{
    {"status", "the map and the players", status},
    {"say TEXT", "tell everyone", say},
    {"kick PLAYER [REASON]", "by name or #id; quote a name with spaces", kick},
    {"mute PLAYER", "pass on none of their chat", set_muted<true>},
    {"unmute PLAYER", "let them chat again", set_muted<false>},
    {"ban PLAYER|ADDRESS [REASON]", "kick, and keep the address out", nullptr, ban},
    {"unban NAME|ADDRESS", "let it in again", nullptr, unban},
    {"bans", "who is banned", bans},
    {"map NAME|FILE", "change the map now", nullptr, change_map},
    {"bots COUNT [easy|normal|hard]", "set the number of bots", bots},
    {"time [HH:MM [DAY_SECONDS]]", "show or set the time of day", time},
    {"weather [clear | snow [0..1 [X Y]]]", "show or set the snow and the wind", weather},
    {"reload", "read the config file and the bans again", nullptr, reload},
    {"stop", "tell the players and exit", stop},
    {"help", "this list", help},
}};

CommandResult help(Server& /*server*/, CommandLine& /*line*/) {
    CommandResult result;
    for (const Verb& verb : verbs) {
        result.lines.push_back(fmt::format("{:<37}{}", verb.usage, verb.meaning));
    }
    return result;
}

/// What one reply can carry.
CommandResult bounded(CommandResult result) {
    if (const std::size_t count = result.lines.size(); count > max_reply_lines) {
        result.lines.resize(max_reply_lines);
        result.lines.back() = fmt::format("and {} more", count - max_reply_lines + 1);
    }
    return result;
}

} // namespace

const Player* player_named(const Roster& roster, const std::string& word) {
    const Player* by_id = nullptr;
    const Player* by_name = nullptr;
    for (const Player* player : roster.all()) {
        const std::string id = std::to_string(static_cast<int>(player->id));
        if (word == "#" + id) {
            return player;
        }
        by_id = word == id ? player : by_id;
        by_name = word == player->name ? player : by_name;
    }
    if (by_id != nullptr && by_name != nullptr && by_id != by_name) {
        throw CommandError(fmt::format("{} is both a name and an id: use #{} or #{}", word,
                                       static_cast<int>(by_name->id), word));
    }
    return by_name != nullptr ? by_name : by_id;
}

bool is_command(std::string_view line) {
    return std::ranges::count(verbs, line.substr(0, line.find(' ')), &Verb::name) > 0;
}

void run_command(Server& server, std::string_view text, const Server::Done& done) {
    const std::string clean = printable_line(text, max_command_bytes);
    const std::string name = clean.substr(0, clean.find(' '));
    const auto* verb = std::ranges::find(verbs, name, &Verb::name);
    if (verb == verbs.end()) {
        // Only its first letters are quoted, since `password=...` holds a secret.
        const auto word = name.substr(0, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
        done({false,
              {fmt::format("there is no command `{}{}`: try `help`", shorten(word, 40),
                           word.size() < name.size() ? "..." : "")}});
        return;
    }
    try {
        CommandLine line(clean.substr(name.size()), verb->usage);
        if (verb->run != nullptr) {
            done(bounded(verb->run(server, line)));
        } else {
            verb->start(server, line,
                        [done](const CommandResult& result) { done(bounded(result)); });
        }
    } catch (const CommandError& error) {
        done({false, {error.what()}});
    }
}

} // namespace raywire

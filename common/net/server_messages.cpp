#include "common/net/messages.hpp"

#include "common/net/level_pack.hpp"
#include "common/net/server_info.hpp"
#include "common/world/map_limits.hpp"
#include "schemas/messages_generated.h"

namespace raywire {
namespace {

using Strings = flatbuffers::Vector<flatbuffers::Offset<flatbuffers::String>>;

/// Centuries of ticks, and still far from overflowing as microseconds.
constexpr std::uint64_t last_tick = std::uint64_t{1} << 40;

std::vector<std::string> read_lines(const Strings* from, std::size_t most, std::size_t max_bytes) {
    std::vector<std::string> lines;
    flat::for_each(from, most, [&](const flatbuffers::String* line) {
        lines.emplace_back(shorten(printable(flat::raw(line).substr(0, max_bytes)), max_bytes));
    });
    return lines;
}

Team read_team(wire::Team team) {
    return team <= wire::Team::MAX ? static_cast<Team>(team) : Team::none;
}

std::optional<Rules> read(const wire::Rules& from) {
    const auto is_step = [](Fixed step) { return step >= 0 && step <= fastest_rule; };
    if (!is_step(from.walk_step()) || !is_step(from.run_step())) {
        return std::nullopt;
    }
    // A mode of a later version is predicted and shown as a deathmatch.
    return Rules{.mode = static_cast<std::size_t>(from.mode()) < mode_specs.size()
                             ? static_cast<Mode>(from.mode())
                             : Mode::deathmatch,
                 .difficulty =
                     static_cast<Difficulty>(std::min(from.difficulty(), wire::Difficulty::MAX)),
                 .frag_limit = std::max(0, from.frag_limit()),
                 .time_limit = std::chrono::seconds{std::max(0, from.time_limit_seconds())},
                 .capture_limit = std::max(0, from.capture_limit()),
                 .walk_step = from.walk_step(),
                 .run_step = from.run_step()};
}

std::optional<ServerMessage> read(const wire::Level& from) {
    const auto rules = from.rules() != nullptr ? read(*from.rules()) : std::nullopt;
    if (!rules || from.files() == nullptr || from.tick() > last_tick) {
        return std::nullopt;
    }
    message::Level level{.serial = LevelSerial{from.serial()},
                         .name = flat::text(from.name(), max_title_bytes),
                         .rules = *rules,
                         .tick = Tick{from.tick()}};
    for (const wire::File* file : *from.files()) {
        FileEntry entry{.name = std::string(flat::raw(file->name()).substr(0, 1024)),
                        .size = file->size()};
        if (!flat::copy_exactly(file->digest(), entry.digest)) {
            return std::nullopt;
        }
        level.files.push_back(std::move(entry));
    }
    return within_limits(level.files) ? std::optional(level) : std::nullopt;
}

message::TallyAt read(const wire::Tally& from) {
    const auto share = [](const wire::Share* row) {
        return row != nullptr ? Tally::Share{row->done(), row->all()} : Tally::Share{};
    };
    return {{share(from.kills()), share(from.secrets()), share(from.treasure()),
             share(from.levels()), std::min<int>(from.boss_health(), 100)},
            Ticks{from.played_ticks()},
            from.tick()};
}

std::optional<ServerMessage> read(const wire::Standings& from) {
    if (from.deadline() > last_tick) {
        return std::nullopt;
    }
    message::Standings standings{.player_count = from.player_count(),
                                 .red_score = from.red_frags(),
                                 .blue_score = from.blue_frags(),
                                 .over = from.over()};
    if (const wire::Tally* tally = from.tally()) {
        standings.tally = read(*tally);
    }
    if (from.deadline() != 0) {
        standings.deadline = Tick{from.deadline()};
    }
    flat::for_each(from.rows(), standings.rows.size(), [&standings](const wire::ScoreRow* row) {
        standings.rows[standings.row_count++] = {PlayerId{row->player()}, row->frags(),
                                                 row->deaths(), row->ping_ms()};
    });
    flat::for_each(from.captures(), standings.row_count,
                   [row = standings.rows.begin()](std::uint16_t captures) mutable {
                       row++->captures = captures;
                   });
    return standings;
}

std::optional<ServerMessage> read(const wire::Climate& from) {
    // Written so that NaN fails.
    const auto in = [](float value, float low, float high) {
        return value >= low && value <= high;
    };
    const bool sane_day = from.day_seconds() == 0 || in(from.day_seconds(), 1e-3F, 1e9F);
    if (from.tick() > last_tick || !in(from.hour(), 0, 24) || !sane_day || !in(from.snow(), 0, 1) ||
        !in(from.cover(), 0, 1) || !in(from.wind_x(), -1e3F, 1e3F) ||
        !in(from.wind_y(), -1e3F, 1e3F)) {
        return std::nullopt;
    }
    return message::ClimateAt{
        Tick{from.tick()},
        {.day = {from.hour(), from.day_seconds()},
         .weather = {from.snow(), {from.wind_x(), from.wind_y()}, from.cover()}}};
}

/// One of a team, a state or an action of a later version is skipped.
std::optional<ServerMessage> read(const wire::Flag& from) {
    const Flag flag{read_team(from.team()),
                    static_cast<FlagState>(from.state()),
                    {from.base_x(), from.base_y()},
                    {from.x(), from.y()},
                    PlayerId{from.carrier()}};
    const auto is_on_a_map = [](Point place) {
        return std::min(place.x, place.y) >= 0 &&
               std::max(place.x, place.y) <= map_limits::side * cell_size;
    };
    if (!is_on_a_map(flag.base) || !is_on_a_map(flag.position)) {
        return std::nullopt;
    }
    if (flag.team == Team::none || from.state() > wire::FlagState::MAX) {
        return message::Unknown{};
    }
    return flag;
}

ServerMessage read(const wire::FlagEvent& from) {
    FlagEvent event{read_team(from.flag()), static_cast<FlagAction>(from.action())};
    if (event.flag == Team::none || from.action() > wire::FlagAction::MAX) {
        return message::Unknown{};
    }
    if (const auto player = from.player()) {
        event.player = PlayerId{*player};
    }
    return event;
}

ServerMessage read(const wire::Markers& from) {
    message::Markers markers;
    flat::for_each(from.rows(), markers.rows.size(), [&markers](const wire::Marker* row) {
        markers.rows[markers.row_count++] = {PlayerId{row->player()}, {row->x(), row->y()}};
    });
    return markers;
}

auto write(flat::Builder& builder, const message::Markers& markers) {
    std::array<wire::Marker, message::Markers{}.rows.size()> rows;
    std::ranges::transform(markers.listed(), rows.begin(), [](const auto& row) {
        return wire::Marker(static_cast<std::uint16_t>(row.player),
                            static_cast<std::int16_t>(row.cell.x),
                            static_cast<std::int16_t>(row.cell.y));
    });
    return wire::CreateMarkers(builder, flat::add_rows(builder, rows.data(), markers.row_count));
}

auto write(flat::Builder& builder, const message::Chunk& chunk) {
    return wire::CreateChunk(builder, chunk.key.x, chunk.key.y, flat::add(builder, chunk.contents));
}

auto write(flat::Builder& builder, const Flag& flag) {
    return wire::CreateFlag(builder, static_cast<wire::Team>(flag.team),
                            static_cast<wire::FlagState>(flag.state), flag.base.x, flag.base.y,
                            flag.position.x, flag.position.y,
                            static_cast<std::uint16_t>(flag.carrier));
}

auto write(flat::Builder& builder, const FlagEvent& event) {
    const auto player =
        event.player
            ? flatbuffers::Optional<std::uint16_t>(static_cast<std::uint16_t>(*event.player))
            : flatbuffers::nullopt;
    return wire::CreateFlagEvent(builder, static_cast<wire::Team>(event.flag),
                                 static_cast<wire::FlagAction>(event.action), player);
}

auto write(flat::Builder& builder, const message::Welcome& welcome) {
    const auto name = builder.CreateString(welcome.server_name);
    return wire::CreateWelcome(builder, static_cast<std::uint16_t>(welcome.player), name,
                               builder.CreateVectorOfStrings(welcome.votable_maps));
}

auto write(flat::Builder& builder, const message::Level& level) {
    std::vector<flatbuffers::Offset<wire::File>> files;
    for (const FileEntry& file : level.files) {
        const auto name = builder.CreateString(file.name);
        files.push_back(
            wire::CreateFile(builder, name, file.size, flat::add(builder, file.digest)));
    }
    const Rules& rules = level.rules;
    const auto rules_table = wire::CreateRules(
        builder, static_cast<wire::Mode>(rules.mode), rules.frag_limit,
        static_cast<int>(rules.time_limit.count()), rules.walk_step, rules.run_step,
        rules.capture_limit, static_cast<wire::Difficulty>(rules.difficulty));
    return wire::CreateLevelDirect(builder, static_cast<std::uint8_t>(level.serial),
                                   level.name.c_str(), rules_table, &files, level.tick.count());
}

auto write(flat::Builder& builder, const message::FilePart& part) {
    return wire::CreateFilePart(builder, static_cast<std::uint8_t>(part.level), part.file,
                                flat::add(builder, part.bytes));
}

auto write(flat::Builder& builder, const message::PlayerInfo& info) {
    return wire::CreatePlayerInfoDirect(builder, static_cast<std::uint16_t>(info.player),
                                        info.name.c_str(), static_cast<wire::Team>(info.team),
                                        info.bot, info.absent, info.muted);
}

auto write(flat::Builder& builder, const message::Kill& kill) {
    return wire::CreateKill(builder, static_cast<std::uint16_t>(kill.killer),
                            static_cast<std::uint16_t>(kill.victim),
                            static_cast<std::uint8_t>(kill.weapon));
}

auto write(flat::Builder& builder, const message::Chat& chat) {
    return wire::CreateChatDirect(builder, chat.speaker.c_str(), static_cast<wire::Team>(chat.team),
                                  chat.text.c_str());
}

auto write(flat::Builder& builder, const message::TallyAt& at) {
    const auto share = [](Tally::Share from) {
        return wire::Share(static_cast<std::uint16_t>(from.done),
                           static_cast<std::uint16_t>(from.all));
    };
    const wire::Share kills = share(at.tally.kills);
    const wire::Share secrets = share(at.tally.secrets);
    const wire::Share treasure = share(at.tally.treasure);
    const wire::Share levels = share(at.tally.levels);
    return wire::CreateTally(builder, &kills, &secrets, &treasure, &levels,
                             static_cast<std::uint8_t>(at.tally.boss_health),
                             static_cast<std::uint32_t>(at.played.count()), at.tick);
}

auto write(flat::Builder& builder, const message::Standings& standings) {
    const auto tally = standings.tally ? write(builder, *standings.tally) : 0;
    std::array<wire::ScoreRow, max_standings_rows + 1> rows;
    std::ranges::transform(standings.listed(), rows.begin(), [](const auto& row) {
        return wire::ScoreRow(static_cast<std::uint16_t>(row.player), row.frags, row.deaths,
                              row.ping_ms);
    });
    std::array<std::uint16_t, max_standings_rows + 1> captures{};
    std::ranges::transform(standings.listed(), captures.begin(),
                           &message::Standings::Row::captures);
    const auto captures_vector = std::ranges::max(captures) > 0
                                     ? builder.CreateVector(captures.data(), standings.row_count)
                                     : 0;
    return wire::CreateStandings(builder, flat::add_rows(builder, rows.data(), standings.row_count),
                                 static_cast<std::uint16_t>(standings.player_count),
                                 standings.red_score, standings.blue_score, standings.over,
                                 standings.deadline.value_or(Tick{0}).count(), captures_vector,
                                 tally);
}

auto write(flat::Builder& builder, const message::ClimateAt& at) {
    const auto& [day, weather] = at.climate;
    return wire::CreateClimate(builder, at.tick.count(), day.hour, day.seconds, weather.snow,
                               weather.cover, weather.wind.x, weather.wind.y);
}

auto write(flat::Builder& builder, const message::AdminReply& reply) {
    return wire::CreateAdminReply(builder, reply.ok, builder.CreateVectorOfStrings(reply.lines));
}

} // namespace

std::optional<ServerMessage> read_server_message(Bytes bytes) {
    const auto* root = flat::verified<wire::ServerMessage>(bytes);
    if (root == nullptr) {
        return std::nullopt;
    }
    if (const auto* welcome = root->body_as_Welcome()) {
        return message::Welcome{
            PlayerId{welcome->player()}, flat::text(welcome->server_name(), max_title_bytes),
            read_lines(welcome->votable_maps(), max_votable_maps, max_title_bytes)};
    }
    if (const auto* level = root->body_as_Level()) {
        return read(*level);
    }
    if (const auto* part = root->body_as_FilePart()) {
        return message::FilePart{LevelSerial{part->level()}, part->file(),
                                 flat::bytes(part->bytes())};
    }
    if (const auto* info = root->body_as_PlayerInfo()) {
        return message::PlayerInfo{
            PlayerId{info->player()}, flat::text(info->name(), max_name_bytes),
            read_team(info->team()),  info->bot(),
            info->absent(),           info->muted()};
    }
    if (const auto* kill = root->body_as_Kill()) {
        return message::Kill{PlayerId{kill->killer()}, PlayerId{kill->victim()},
                             known_weapon(kill->weapon())};
    }
    if (const auto* chat = root->body_as_Chat()) {
        return message::Chat{flat::text(chat->speaker(), max_name_bytes), read_team(chat->team()),
                             flat::text(chat->text(), max_reply_line_bytes)};
    }
    if (const auto* standings = root->body_as_Standings()) {
        return read(*standings);
    }
    if (const auto* climate = root->body_as_Climate()) {
        return read(*climate);
    }
    if (const auto* flag = root->body_as_Flag()) {
        return read(*flag);
    }
    if (const auto* event = root->body_as_FlagEvent()) {
        return read(*event);
    }
    if (const auto* chunk = root->body_as_Chunk()) {
        return message::Chunk{ChunkKey{} + Cell(chunk->x(), chunk->y()),
                              flat::bytes(chunk->contents())};
    }
    if (const auto* markers = root->body_as_Markers()) {
        return read(*markers);
    }
    if (const auto* reply = root->body_as_AdminReply()) {
        return message::AdminReply{
            reply->ok(), read_lines(reply->lines(), max_reply_lines, max_reply_line_bytes)};
    }
    return message::Unknown{};
}

Bytes write_server_message(const ServerMessage& message, flat::Builder& builder) {
    builder.Clear();
    const auto wrap = [&builder]<typename Table>(flatbuffers::Offset<Table> body) {
        return wire::CreateServerMessage(builder, wire::ServerBodyTraits<Table>::enum_value,
                                         body.Union());
    };
    return flat::finish(
        builder, std::visit([&](const auto& body) { return wrap(write(builder, body)); }, message));
}

} // namespace raywire

#include "common/world/quest_reader.hpp"

#include "common/text/printable.hpp"
#include "common/world/map_limits.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

namespace raywire {
namespace {

EnemySpawn read_enemy(const yaml::Value& value, const Grid& grid, UnknownNames unknown) {
    const yaml::Fields fields =
        value.fields({"x", "y", "angle", "kind", "difficulty", "deaf", "drops", "patrol"});
    // One of a later kind stays in the list, since the others go by their places in it.
    EnemySpawn enemy{
        .position = read_xy(fields),
        .degrees = fields.number_or("angle", 0, -max_degrees, max_degrees),
        .kind = read_kind<EnemyKind>(fields.at("kind"), enemy_names, unknown).value_or(EnemyKind{}),
        .deaf = fields.boolean_or("deaf", false)};
    require_open(enemy.position, grid, value, "enemy");
    if (const auto from = fields.find("difficulty")) {
        enemy.difficulty =
            read_kind<Difficulty>(*from, difficulty_names, unknown).value_or(enemy.difficulty);
    }
    if (const auto drops = fields.find("drops")) {
        enemy.drops = read_kind<PickupKind>(*drops, item_names<all_pickup_kinds>, unknown);
    }
    enemy.patrol = read_list<glm::vec2>(
        fields, "patrol", map_limits::patrol_points, [&grid](const yaml::Value& point) {
            const glm::vec2 place =
                read_vec2(point, -map_limits::coordinate, map_limits::coordinate);
            require_open(place, grid, point, "patrol's point");
            return place;
        });
    return enemy;
}

Cell read_secret(const yaml::Value& value, const Map& map) {
    const Cell cell(glm::floor(read_xy(value.fields({"x", "y"}))));
    const auto refuse = [&](std::string_view why) {
        value.fail(fmt::format("the secret at [{}, {}] {}", cell.x, cell.y, why));
    };
    const Tile& tile = map.grid.tile(cell);
    if (!map.grid.contains(cell)) {
        refuse(fmt::format("is outside the {}x{} map", map.grid.size().x, map.grid.size().y));
    }
    if (tile.kind != TileKind::wall) {
        refuse("is not in a wall; give the cell of the wall that is pushed (x is the row, from 0)");
    }
    if (tile.see_through || tile.height < 1) {
        refuse("must be a wall that is at least 1 high, and not see-through");
    }
    if (map.exit_at(cell) != nullptr) {
        refuse("is also an exit; choose one");
    }
    return cell;
}

std::string read_briefing(const yaml::Fields& file, std::string_view key) {
    const auto value = file.find(key);
    if (!value) {
        return {};
    }
    std::string text = value->prose();
    std::ranges::replace(text, '\n', ' ');
    if (text.size() > map_limits::briefing_bytes) {
        value->warn(fmt::format("`{}` is cut to {} bytes", key, map_limits::briefing_bytes));
    }
    return printable_line(text, map_limits::briefing_bytes);
}

} // namespace

void read_quest(const yaml::Fields& file, UnknownNames unknown, Map& map) {
    using Entry = const yaml::Value&;
    map.enemies = read_list<EnemySpawn>(file, "enemies", map_limits::enemies, [&](Entry entry) {
        return read_enemy(entry, map.grid, unknown);
    });
    // `read_grid` has checked and painted them.
    map.exits = read_list<Exit>(file, "exits", map_limits::exits, [](Entry entry) {
        const yaml::Fields fields = entry.fields({"x", "y", "texture", "secret"});
        return Exit{Cell(glm::floor(read_xy(fields))), fields.boolean_or("secret", false)};
    });
    map.secrets = read_list<Cell>(file, "secrets", map_limits::secrets,
                                  [&](Entry entry) { return read_secret(entry, map); });
    std::ranges::sort(map.secrets, comes_before);
    map.secrets.erase(std::unique(map.secrets.begin(), map.secrets.end()), map.secrets.end());
    map.briefing = read_briefing(file, "briefing");
    map.debriefing = read_briefing(file, "debriefing");
}

} // namespace raywire

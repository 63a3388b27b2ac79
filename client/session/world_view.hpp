// The game as one player knows it at one moment: plain values, ready to draw and to sound.
//
// Positions are in cells from `WorldView::origin`, and headings in radians from +x toward +y. All
// text is printable UTF-8.
#pragma once

#include "common/rules/rules.hpp"
#include "common/sim/flag.hpp"
#include "common/sim/tally.hpp"
#include "common/sim/weapons.hpp"
#include "common/world/bundle.hpp"
#include "common/world/chunk_window.hpp"
#include "common/world/climate.hpp"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace raywire {

/// What the player does in one frame.
struct Intent {
    float forward = 0; ///< -1..1.
    float strafe = 0;  ///< -1..1, toward heading - 90 degrees: the right, unless mirrored.
    float turn = 0;    ///< Radians to add to the heading; to the left, unless mirrored.
    bool run = false;
    bool fire = false; ///< Also respawns, and makes a spectator follow the next player.
    bool use = false;
    std::optional<Weapon> weapon; ///< Set in the frame in which one is chosen.
};

enum class Stage : std::uint8_t {
    connecting,
    downloading,
    loading, ///< The map is here, and the player has not spawned yet.
    playing,
    ended,
};

/// Why a game is over for this player.
struct Ending {
    enum class Cause : std::uint8_t {
        failed,   ///< No answer, refused, kicked and the like.
        lost,     ///< The server may still hold the player's place.
        password, ///< Ask for one and connect again.
        new_key,  ///< Ask whether to trust the key, and connect again.
    };
    Cause cause = Cause::failed;
    std::string sentence;
};

/// Who a player is. `name` is valid until the next update.
struct PlayerTag {
    PlayerId id{};
    std::string_view name;
    Team team = Team::none;
    std::uint16_t colour = 0; ///< Counts up from 0, and differs between the players of a server.
    bool bot = false;
    bool absent = false; ///< Their connection is lost, and their place is kept.
    bool muted = false;  ///< By this player.
};

/// The eyes that the world is seen through: the player's own, or those of the one followed.
struct SelfView {
    PlayerTag tag;
    glm::vec2 position{};
    float heading = 0;
    float walked = 0; ///< Cells so far, for steps and for the weapon's sway.
    float speed = 0;  ///< Cells a second.
    int health = 0;
    Arsenal arsenal;
    Seconds since_shot{1000};
    bool shielded = false;           ///< Just spawned, and cannot be hurt.
    std::optional<Seconds> dead_for; ///< Firing respawns after 1 s; at 4 s it happens anyway.
    bool spectating = false;         ///< A spectator without a weapon, unless `following`.
    bool following = false;
    bool idle = false; ///< Spectating for want of input; any brings them back.
};

/// Another player who is in sight, or about to be. Walls may still hide them.
struct PlayerView {
    PlayerTag tag;
    glm::vec2 position{};
    float heading = 0;
    float walked = 0;
    float speed = 0;
    Weapon weapon = sidearm;
    bool firing = false;
    bool shielded = false;
    bool in_line_of_sight = false; ///< No wall or door is between: for name tags and the minimap.
    std::optional<Seconds> dead_for;
};

struct EnemyView {
    std::size_t number = 0; ///< In the map's list, if the server is honest.
    EnemyKind kind{};
    Activity activity = Activity::waiting;
    glm::vec2 position{};
    float heading = 0;
    float walked = 0;
    float speed = 0;
    Seconds dead_for{};
};

struct ProjectileView {
    glm::vec2 position{};
    float heading = 0;
    Weapon weapon = weapon_named("launcher");
    std::uint16_t id = 0;
};

struct FlagView {
    Team team = Team::red;
    FlagState state = FlagState::home;
    glm::vec2 base{};
    glm::vec2 position{}; ///< Of a carrier who is out of sight, up to half a second old.
    PlayerId carrier{};
    bool in_view = true; ///< False while its carrier is not among `WorldView::players`.

    bool is_carried_by(PlayerId player) const {
        return state == FlagState::carried && carrier == player;
    }
};

/// Where another player is in an endless level or in co-op, in sight or not. An enemy's is rough.
struct MarkerView {
    PlayerTag tag;
    glm::vec2 position{};
};

/// A door that is not shut.
struct DoorView {
    DoorId door{};
    Cell cell{};
    float opening = 0; ///< 0..1.
};

/// Something that happened since the last update.
struct Event {
    enum class Kind : std::uint8_t {
        shot,   ///< With `weapon`.
        impact, ///< A pellet met a wall.
        wound,  ///< A player was hurt.
        explosion,
        death,
        spawn,
        pickup, ///< With `pickup`.
        door_opens,
        door_closes,
        hit_landed, ///< The player hurt someone else.
        hurt,       ///< The player was hurt from `position`, by `amount`.
        chat,       ///< A line was added to `WorldView::chat`.
        match_over,
        flag,      ///< `WorldView::flag_line` has changed.
        cry,       ///< Of `enemy`.
        key_found, ///< By anyone: `pickup`.
        secret_found,
        wall_slides,
        door_locked, ///< The player has come up to one without its key.
    };
    Kind kind = Kind::shot;
    glm::vec2 position{};
    bool own = false;        ///< The player did it, or it happened to them.
    bool only_heard = false; ///< Out of sight: the position is rough, so draw nothing.
    Weapon weapon = sidearm;
    PickupKind pickup{};
    int amount = 0;
    EnemyKind enemy{};
    Cry cry = Cry::alert;
    bool behind_wall = false; ///< Or a shut door, from where the player is.
    glm::vec2 mark{};   ///< Of an impact: its place on the wall, which `position` is just off,
    glm::vec2 normal{}; ///< and the way that the wall faces.
};

struct KillLine {
    Seconds at{};       ///< On `WorldView::clock`.
    std::string killer; ///< Empty for a death by one's own projectile.
    std::string victim;
    Team killer_team = Team::none;
    Team victim_team = Team::none;
    Weapon weapon = sidearm;
    bool by_self = false; ///< The player is the killer.
    bool of_self = false; ///< The player is the victim.
    bool by_enemy = false;
};

struct FlagLine {
    Seconds at{-1000};
    FlagEvent event;
    std::string player; ///< Empty where the event has none.
};

struct ChatLine {
    Seconds at{};
    std::string speaker; ///< Empty for the server's notices.
    Team team = Team::none;
    std::string text;
};

struct ScoreLine {
    PlayerTag tag;
    int frags = 0;
    int deaths = 0;
    int ping_ms = 0;
    int captures = 0;
};

struct MatchView {
    Rules rules;
    std::size_t weapon_slots = weapon_count; ///< Fewer on an older server.
    bool over = false;                       ///< Show the final scores; a new match follows.
    std::optional<Seconds> time_left;        ///< Of the match, or when `over`, until the next.
    int red_score = 0;
    int blue_score = 0;
    int player_count = 0;
    std::vector<ScoreLine> scores; ///< Best first: the top 64, and the player.
};

/// For co-op.
struct QuestView {
    Tally tally;
    Seconds played{};
    KeyRing keys;
    EnemyKinds cast;      ///< Those that the map has. Set with the map.
    Seconds entered_at{}; ///< On `WorldView::clock`.
    /// What the player is facing, within reach.
    bool at_exit = false;
    Lock lacks_key = Lock::none;
};

struct LinkView {
    float ping_ms = 0;
    float loss = 0;            ///< Of packets from the server lately, in 0..1.
    float delay_ms = 0;        ///< How far behind the newest snapshot others are shown.
    Seconds silence{};         ///< Since the last packet.
    bool reconnecting = false; ///< From a second of silence until they are playing again.
    std::uint64_t snapshots = 0;
    std::uint64_t corrections = 0; ///< Snapshots that showed the prediction to be wrong.
    std::uint64_t bytes_down = 0;
};

struct WorldView {
    Stage stage = Stage::connecting;
    std::uint64_t bytes_loaded = 0; ///< While downloading, which a change of map returns to.
    std::uint64_t bytes_to_load = 0;
    Ending ending; ///< When ended.

    std::string server_name;
    std::vector<std::string> votable_maps; ///< Saying "/vote NAME" votes for one.
    bool takes_commands = false;    ///< The server also knows /team, /kick, /mute and the rest.
    std::optional<PlayerId> own_id; ///< `self` is another player while following.
    /// Set while loading or playing; a new pointer is a new map. Its files have not been decoded
    /// yet.
    std::shared_ptr<const MapBundle> map;
    /// Of an endless map, while playing. A new pointer is a new window, or one with more in it.
    std::shared_ptr<const ChunkWindow> chunks;
    /// A floating origin: the corner of `chunks`, so that positions keep their precision however
    /// far the player has gone. In a finite map it is [0, 0].
    Cell origin{};
    /// What the last update added to every position, by moving the origin.
    glm::vec2 shift{};
    glm::vec2 place_of(Point point) const { return (point - Point::corner_of(origin)).in_cells(); }
    Point point_at(glm::vec2 place) const {
        return Point::corner_of(origin) + Point::from_cells(place);
    }

    Seconds clock{};           ///< Since joining: for animations and the age of lines.
    double server_seconds = 0; ///< The same on every client: for what all must see alike.
    Climate climate;
    MatchView match;
    QuestView quest;
    LinkView link;

    SelfView self;
    std::vector<PlayerView> players;
    std::vector<EnemyView> enemies;
    std::vector<ProjectileView> projectiles;
    std::vector<Pickup> pickups;
    std::vector<FlagView> flags;
    std::vector<MarkerView> markers;
    std::vector<DoorView> doors;

    bool is_friend(const PlayerTag& other) const {
        return match.rules.is_coop() || (other.team != Team::none && other.team == self.tag.team);
    }

    std::vector<Event> events;
    FlagLine flag_line;          ///< The latest.
    std::vector<KillLine> kills; ///< The latest few, oldest first.
    std::vector<ChatLine> chat;  ///< The latest few dozen, oldest first.
};

} // namespace raywire

#include "server/game/game_mode.hpp"

#include "server/game/capture_the_flag.hpp"
#include "server/game/coop.hpp"
#include "server/game/deathmatch.hpp"

namespace raywire {

std::unique_ptr<GameMode> make_mode(Arena& arena, const Layout& layout, Random& random) {
    switch (arena.rules.mode) {
    case Mode::deathmatch:
        return std::make_unique<Deathmatch>();
    case Mode::teams:
        return std::make_unique<TeamDeathmatch>(arena.map());
    case Mode::ctf:
        return std::make_unique<CaptureTheFlag>(arena, layout.field.value());
    case Mode::coop:
        return std::make_unique<Coop>(arena, layout.placement.value().first_spawn(), random.next());
    case Mode::explore:
        break;
    }
    return std::make_unique<GameMode>();
}

} // namespace raywire

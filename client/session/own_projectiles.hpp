// Predicted projectiles: the player's own leave the muzzle at once, and not a round trip later.
//
// Each stands in for the server's, which is shown later and so trails it. From then on it flies at
// half speed, until the server's has caught up and takes over. What it hits is the server's to say:
// at a wall or an enemy it only waits, unseen.
#pragma once

#include "client/session/world_view.hpp"
#include "common/sim/ray.hpp"

namespace raywire {

class OwnProjectiles {
public:
    OwnProjectiles() { flights_.reserve(most_flights); }

    void clear() { flights_.clear(); }
    void launch(Weapon weapon, Point from, Angle heading);
    /// Puts them into the view in place of the server's. Its players and events must be in place.
    void show(Seconds elapsed, const Terrain& terrain, const Doors& doors, WorldView& view);

private:
    static constexpr std::size_t most_flights = 16;

    struct Flight {
        Weapon weapon{};
        Ray ray;
        Angle heading;
        float flown = 0; ///< Cells.
        bool stopped = false;
        Seconds age{};
        std::optional<std::uint16_t> id; ///< Of the server's, once that has been shown.
    };

    static void fly(Flight& flight, Seconds time, const Terrain& terrain, const Doors& doors,
                    const WorldView& view);
    static bool has_passed(const Flight& flight, Point place);
    /// False once `flight` is no longer needed.
    bool stands_in(Flight& flight, WorldView& view) const;

    std::vector<Flight> flights_; ///< Oldest first.
};

} // namespace raywire

// How far the doors are open. A door opens for whoever walks up to it, and so closes on no one.
#pragma once

#include "common/sim/terrain.hpp"

#include <span>
#include <vector>

namespace raywire {

/// A player this near the panel, along the passage, opens a door.
constexpr Fixed door_reach = cells(1.5);

struct DoorState {
    static constexpr std::uint8_t ticks_to_slide = 16;

    DoorId door{};
    std::uint8_t slid = 0; ///< Ticks of opening: 0 is shut.
    std::uint8_t held = 0; ///< Ticks until it starts to close.

    Fixed opening() const { return slid * (cell_size / ticks_to_slide); }
    bool operator==(const DoorState&) const = default;
};

class Doors {
public:
    Doors() { moving_.reserve(64); }

    /// Keeps open every door that a player at `position` is at.
    void hold_for(const Terrain& terrain, Point position);
    /// One tick of sliding.
    void step();

    /// The share of the doorway that is free, from 0 to `cell_size`.
    Fixed opening(DoorId door) const;
    /// The doors that are not shut, by id.
    std::span<const DoorState> states() const { return moving_; }

    void shut_all() { moving_.clear(); }
    void set(const DoorState& state) { state_of(state.door) = state; }
    /// Like `set`, but it neither closes the door nor shortens its stay.
    void open_as_far_as(const DoorState& state);

private:
    DoorState& state_of(DoorId door);

    std::vector<DoorState> moving_;
};

} // namespace raywire

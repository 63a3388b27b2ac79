// How far the doors are open. A door opens for whoever walks up to it, and so closes on no one.
// A locked one does so once its key is found. A secret one opens when it is pushed, and for good.
#pragma once

#include "common/sim/terrain.hpp"

#include <span>
#include <vector>

namespace raywire {

/// A player this near the panel, along the passage, opens a door.
constexpr Fixed door_reach = cells(1.5);

struct DoorState {
    static constexpr std::uint8_t ticks_to_slide = 16;
    /// A secret slides so many times as slowly. Its `held` counts those ticks, from `pushed` to
    /// 255.
    static constexpr std::uint8_t secret_slowness = 5;
    static constexpr std::uint8_t pushed = 256 - secret_slowness;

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
    void push(DoorId secret) { open_as_far_as({secret, 1, DoorState::pushed}); }
    /// One tick of sliding.
    void step();

    /// The share of the doorway that is free, from 0 to `cell_size`.
    Fixed opening(DoorId door) const;
    /// These are for a cell that `is_door`.
    bool is_wide_open(const Terrain& terrain, Cell cell) const {
        return opening(terrain.door_at(cell)) == cell_size;
    }
    bool opens_by_itself(const Terrain& terrain, Cell cell) const {
        return !terrain.is_secret(cell) && keys.opens(terrain.lock_at(cell));
    }
    /// Whether `cell` has a door that someone who walks up to it cannot pass.
    bool bars(const Terrain& terrain, Cell cell) const {
        return terrain.is_door(cell) && !opens_by_itself(terrain, cell) &&
               !is_wide_open(terrain, cell);
    }
    /// The doors that are not shut, by id.
    std::span<const DoorState> states() const { return moving_; }

    void shut_all() { moving_.clear(); }
    void set(const DoorState& state) { state_of(state.door) = state; }
    /// Like `set`, but it neither closes the door nor shortens its stay.
    void open_as_far_as(const DoorState& state);

    KeyRing keys; ///< A key that anyone has found opens its doors to all.

private:
    DoorState& state_of(DoorId door);

    std::vector<DoorState> moving_;
};

} // namespace raywire

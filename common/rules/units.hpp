// The simulation's numbers. They are integers, so server and client get the same bits anywhere.
#pragma once

#include <glm/vec2.hpp>

#include <chrono>
#include <cmath>
#include <compare>
#include <cstdint>
#include <numbers>

namespace raywire {

using Duration = std::chrono::microseconds;
/// A moment on a clock that never goes back. Logic is told the time; it never asks.
using Time = std::chrono::time_point<std::chrono::steady_clock, Duration>;

constexpr int ticks_per_second = 60;
using Ticks = std::chrono::duration<std::int64_t, std::ratio<1, ticks_per_second>>;
/// A step of the simulation, as the time since it began.
using Tick = Ticks;
/// A moment that may lie between two ticks.
using FineTicks = std::chrono::duration<double, Ticks::period>;
using Seconds = std::chrono::duration<float>;

/// Of anything that moves, shoots and can be hurt.
enum class ActorId : std::uint16_t {};
/// The ids below `player_limit` are for players.
using PlayerId = ActorId;
constexpr std::size_t player_limit = 4096;

/// The others are for a map's enemies, by their place in its list.
constexpr bool is_player(ActorId id) {
    return static_cast<std::size_t>(id) < player_limit;
}
constexpr ActorId id_of_enemy(std::size_t index) {
    return static_cast<ActorId>(player_limit + index);
}
constexpr std::size_t index_of_enemy(ActorId id) {
    return static_cast<std::size_t>(id) - player_limit;
}

/// A length in 1/65536 of a cell.
using Fixed = std::int32_t;
constexpr Fixed cell_size = 1 << 16;

consteval Fixed cells(double count) {
    return static_cast<Fixed>(count * cell_size);
}

/// Modulo 2^32, where a plain sum would overflow.
constexpr Fixed wrapping(std::int64_t length) {
    return static_cast<Fixed>(length);
}

/// A place or a step on the floor. Places wrap after 65,536 cells, and so does an endless world:
/// the difference between two is the short way round, but to compare their coordinates means
/// nothing.
struct Point {
    Fixed x = 0;
    Fixed y = 0;

    static Point from_cells(glm::vec2 v) {
        return {static_cast<Fixed>(std::lround(v.x * cell_size)),
                static_cast<Fixed>(std::lround(v.y * cell_size))};
    }
    static Point corner_of(glm::ivec2 cell) { return {cell.x << 16, cell.y << 16}; }
    static Point centre_of(glm::ivec2 cell) {
        return corner_of(cell) + Point{cell_size / 2, cell_size / 2};
    }
    glm::vec2 in_cells() const { return glm::vec2(x, y) / float{cell_size}; }
    glm::ivec2 cell() const { return {x >> 16, y >> 16}; }

    friend constexpr Point operator+(Point a, Point b) {
        return {wrapping(std::int64_t{a.x} + b.x), wrapping(std::int64_t{a.y} + b.y)};
    }
    friend constexpr Point operator-(Point a, Point b) {
        return {wrapping(std::int64_t{a.x} - b.x), wrapping(std::int64_t{a.y} - b.y)};
    }
    bool operator==(const Point&) const = default;
};

/// A product of two `Fixed`.
using FixedArea = std::int64_t;

constexpr FixedArea square(Fixed length) {
    return FixedArea{length} * length;
}
constexpr FixedArea dot(Point a, Point b) {
    return FixedArea{a.x} * b.x + FixedArea{a.y} * b.y;
}
constexpr FixedArea cross(Point a, Point b) {
    return FixedArea{a.x} * b.y - FixedArea{a.y} * b.x;
}
/// Between opposite sides of the world, it is the most that its type holds.
constexpr FixedArea distance_squared(Point a, Point b) {
    const Point step = a - b;
    const auto sum = static_cast<std::uint64_t>(square(step.x)) + square(step.y);
    return static_cast<FixedArea>(sum - (sum >> 63));
}

constexpr bool within(Point a, Point b, Fixed distance) {
    return distance_squared(a, b) < square(distance);
}

/// Whether they are less than `distance` apart on each axis.
constexpr bool within_square(Point a, Point b, Fixed distance) {
    const Point step = a - b;
    return step.x > -distance && step.x < distance && step.y > -distance && step.y < distance;
}

/// `p * numerator / denominator`, rounded toward zero.
constexpr Point scaled(Point p, std::int64_t numerator, std::int64_t denominator = cell_size) {
    return {static_cast<Fixed>(p.x * numerator / denominator),
            static_cast<Fixed>(p.y * numerator / denominator)};
}

/// The square root, rounded down, or the most that its type holds.
Fixed root(FixedArea area);

inline Fixed length(Point p) {
    return root(distance_squared(p, {}));
}

/// A direction in 1/65536 of a turn, from +x toward +y.
struct Angle {
    std::uint16_t steps = 0;

    static constexpr float steps_per_radian = 32768 / std::numbers::pi_v<float>;
    static Angle from_radians(float radians) {
        return {static_cast<std::uint16_t>(std::lround(radians * steps_per_radian))};
    }
    static Angle from_degrees(float degrees) {
        return from_radians(std::fmod(degrees, 360.0F) * std::numbers::pi_v<float> / 180);
    }
    /// Not for prediction: libraries round `atan2` differently.
    static Angle toward(Point step) {
        return from_radians(std::atan2(static_cast<float>(step.y), static_cast<float>(step.x)));
    }
    float radians() const { return static_cast<float>(steps) / steps_per_radian; }
    /// A step of one cell.
    Point direction() const;

    Angle turned(int by_steps) const { return {static_cast<std::uint16_t>(steps + by_steps)}; }
    /// The shorter turn to `other`, in steps.
    int turn_to(Angle other) const { return static_cast<std::int16_t>(other.steps - steps); }
    bool operator==(const Angle&) const = default;
};

consteval int degrees(double count) {
    return static_cast<int>(count * 65536 / 360);
}

} // namespace raywire

#include "client/session/predictor.hpp"

#include <glm/geometric.hpp>

#include <utility>

namespace raywire {
namespace {

/// Commands are made at the tick rate, so no frame rate can fill this: only a long silence.
constexpr std::size_t most_pending = 2 * ticks_per_second;
/// Time lost in a stall is not made up for.
constexpr FineTicks longest_frame{15};
constexpr double slowed_pace = 0.95;
constexpr Seconds easing_time{0.1F};
constexpr float longest_eased = 3; // Cells.
constexpr Fixed blockers_within = cells(4);

std::int8_t tilt(float axis) {
    const float bounded = std::isnan(axis) ? 0 : std::clamp(axis, -1.0F, 1.0F);
    return static_cast<std::int8_t>(std::lround(bounded * Command::full_tilt));
}

} // namespace

void read_doors(const Snapshot& snapshot, const Grid& grid, Doors& doors) {
    doors.shut_all();
    for (const Entity& entity : snapshot.entities) {
        if (entity.kind == EntityKind::door && entity.id < grid.doors().size()) {
            doors.set({DoorId{entity.id}, std::min(entity.state, DoorState::ticks_to_slide),
                       entity.heading});
        }
    }
}

Predictor::Predictor(const Terrain& terrain, const Rules& rules)
    : terrain_(&terrain), rules_(rules) {
    pending_.reserve(most_pending);
    outcomes_.reserve(most_pending);
    others_.reserve(max_entities);
}

bool Predictor::reconcile(const Snapshot& snapshot) {
    const Vitals& vitals = snapshot.vitals;
    const bool is_new_life =
        !vitals_ || vitals_->life != vitals.life || vitals_->following || vitals.following;
    vitals_ = vitals;
    slow_down_ = snapshot.slow_down;

    const std::int64_t ahead =
        last_command_ - unwrap_sequence(snapshot.command_done, last_command_);
    const std::int64_t confirmed =
        std::ssize(pending_) - std::clamp<std::int64_t>(ahead, 0, std::ssize(pending_));
    const bool mispredicted = !is_new_life && !vitals.dead && confirmed > 0 &&
                              outcomes_[confirmed - 1] != snapshot.position;
    pending_.erase(pending_.begin(), pending_.begin() + confirmed);
    delivered_ = std::min<std::size_t>(snapshot.commands_waiting, pending_.size());

    others_.clear();
    for (const Entity& entity : snapshot.entities) {
        if (rules_.has_combat() && entity.kind == EntityKind::player &&
            !Pose::unpacked(entity.state).dead &&
            within(entity.position, snapshot.position, blockers_within)) {
            others_.push_back(entity.position);
        }
    }
    read_doors(snapshot, terrain_->grid(), doors_);

    const Point before = std::exchange(position_, snapshot.position);
    arsenal_ = snapshot.arsenal();
    outcomes_.clear();
    for (const Command& command : pending_) {
        run(command);
    }

    correction_ += (before - position_).in_cells();
    if (is_new_life || glm::length(correction_) > longest_eased) {
        correction_ = {};
        last_step_ = {};
    }
    if (is_new_life) {
        heading_ = vitals.spawn_heading.radians();
    }
    return mispredicted;
}

bool Predictor::advance(Duration elapsed, const Intent& intent, FineTicks seen_at) {
    constexpr float turn = 2 * std::numbers::pi_v<float>;
    heading_ = std::remainder(heading_ + (std::isfinite(intent.turn) ? intent.turn : 0), turn);
    fire_latched_ |= intent.fire;
    weapon_latched_ = intent.weapon ? intent.weapon : weapon_latched_;
    correction_ *= std::exp(-Seconds(elapsed) / easing_time);
    fired_.reset();

    unspent_ += std::min<FineTicks>(elapsed, longest_frame) * (slow_down_ ? slowed_pace : 1);
    const bool due = unspent_ >= Ticks{1};
    for (; unspent_ >= Ticks{1}; unspent_ -= Ticks{1}) {
        const Point before = position_;
        if (pending_.size() < most_pending) {
            ++last_command_;
            const auto shot = run(pending_.emplace_back(next_command(intent, seen_at)));
            fired_ = shot ? shot : fired_;
        }
        last_step_ = position_ - before;
    }
    return due;
}

Input Predictor::input() const {
    const std::size_t count = std::min(pending_.size() - delivered_, max_commands_in_packet);
    return {.last_command = static_cast<std::uint16_t>(last_command_),
            .commands = std::span(pending_).last(count)};
}

glm::vec2 Predictor::position() const {
    const glm::vec2 between =
        position_.in_cells() - last_step_.in_cells() * static_cast<float>(1 - unspent_.count());
    // Easing must not carry the eye into a wall.
    const glm::vec2 eased = between + correction_;
    return terrain_->is_wall(Point::from_cells(eased).cell()) ? between : eased;
}

float Predictor::speed() const {
    return glm::length(last_step_.in_cells()) * ticks_per_second;
}

Command Predictor::next_command(const Intent& intent, FineTicks seen_at) {
    return {.forward = tilt(intent.forward),
            .strafe = tilt(intent.strafe),
            .heading = Angle::from_radians(heading_),
            .run = intent.run,
            .fire = std::exchange(fire_latched_, false) || intent.fire,
            .weapon = std::exchange(weapon_latched_, std::nullopt),
            .seen_at = seen_at};
}

/// The same steps as the server's tick, in the same order.
std::optional<Weapon> Predictor::run(const Command& command) {
    std::optional<Weapon> shot;
    if (vitals_->spectator) {
        position_ = moved(position_, command, rules_, {*terrain_});
    } else if (!vitals_->dead && !vitals_->following) {
        doors_.hold_for(*terrain_, position_);
        position_ = moved(position_, command, rules_, {*terrain_, &doors_, others_});
        if (!vitals_->disarmed) {
            shot = step_weapons(arsenal_, command.fire, command.weapon);
        }
    }
    doors_.step();
    outcomes_.push_back(position_);
    return shot;
}

} // namespace raywire

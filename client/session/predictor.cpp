#include "client/session/predictor.hpp"

#include <glm/geometric.hpp>

#include <utility>

namespace raywire {
namespace {

/// Commands are made at the tick rate, so no frame rate can fill this: only a long silence.
constexpr std::size_t most_pending = 2 * ticks_per_second;
/// Time lost in a stall is not made up for.
constexpr FineTicks longest_frame{15};
/// A shorter pause in the commands would only upset the server's jitter buffer.
constexpr int ticks_to_rest = 20;
constexpr double slowed_pace = 0.95;
constexpr Seconds easing_time{0.1F};
constexpr float longest_eased = 3; // Cells.

std::int8_t tilt(float axis) {
    const float bounded = std::isnan(axis) ? 0 : std::clamp(axis, -1.0F, 1.0F);
    return static_cast<std::int8_t>(std::lround(bounded * Command::full_tilt));
}

/// Without combat, players pass through each other.
Surroundings solid_under(const Rules& rules, const Surroundings& all) {
    return rules.has_combat() ? all : Surroundings{all.terrain, all.doors};
}

} // namespace

Predictor::Predictor(const Terrain& terrain, const Rules& rules, bool names_bases)
    : terrain_(&terrain), rules_(rules), names_bases_(names_bases) {
    pending_.reserve(most_pending);
    outcomes_.reserve(most_pending);
    others_.reserve(max_entities);
    newest_.entities.reserve(max_entities);
    newest_.effects.reserve(max_effects);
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
    const Point expected = confirmed > 0 ? outcomes_[confirmed - 1] : newest_.position;
    const bool mispredicted = !is_new_life && !vitals.dead && expected != snapshot.position;
    pending_.erase(pending_.begin(), pending_.begin() + confirmed);
    outcomes_.erase(outcomes_.begin(), outcomes_.begin() + confirmed);
    delivered_ = std::min<std::size_t>(snapshot.commands_waiting, pending_.size());

    const bool is_new_contact = snapshot.contact && snapshot.contact != newest_.contact;
    newest_ = snapshot;
    read_bodies(snapshot, others_);
    read_doors(snapshot, *terrain_, doors_);

    // The server will run each command against the snapshot that it names, so newer ones change
    // nothing. Otherwise the newest is the best guess at what they will meet.
    const bool steps_stand =
        names_bases_ && has_body() && !is_new_life && !mispredicted && !is_new_contact;
    const Point before = std::exchange(position_, snapshot.position);
    arsenal_ = snapshot.arsenal();
    for (std::size_t i = 0; i < pending_.size(); ++i) {
        run(pending_[i], steps_stand ? std::optional(outcomes_[i]) : std::nullopt);
        outcomes_[i] = position_;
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
    use_latched_ |= intent.use;
    weapon_latched_ = intent.weapon ? intent.weapon : weapon_latched_;
    correction_ *= std::exp(-Seconds(elapsed) / easing_time);
    fired_.reset();

    unspent_ += std::min<FineTicks>(elapsed, longest_frame) * (slow_down_ ? slowed_pace : 1);
    const bool due = unspent_ >= Ticks{1};
    for (; unspent_ >= Ticks{1}; unspent_ -= Ticks{1}) {
        const Point before = position_;
        const Command wanted = next_command(intent, seen_at);
        still_ticks_ = changes_nothing(wanted) ? std::min(still_ticks_ + 1, ticks_to_rest) : 0;
        if (still_ticks_ < ticks_to_rest && pending_.size() < most_pending) {
            ++last_command_;
            last_heading_ = wanted.heading;
            Command& command = pending_.emplace_back(wanted);
            if (terrain_->is_endless() && nears_missing_chunk(command)) {
                command.forward = command.strafe = 0;
            }
            const auto shot = run(command, step_in_view(command));
            outcomes_.push_back(position_);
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

Point Predictor::position() const {
    const Point between = position_ - Point::from_cells(last_step_.in_cells() *
                                                        static_cast<float>(1 - unspent_.count()));
    // Easing must not carry the eye into a wall.
    const Point eased = between + Point::from_cells(correction_);
    return terrain_->is_wall(eased.cell()) ? between : eased;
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
            .use = std::exchange(use_latched_, false) || intent.use,
            .weapon = std::exchange(weapon_latched_, std::nullopt),
            .seen_at = seen_at};
}

bool Predictor::changes_nothing(const Command& command) const {
    Arsenal after = arsenal_;
    if (has_body() && !vitals_->disarmed) {
        step_weapons(after, false, std::nullopt);
    }
    return command.forward == 0 && command.strafe == 0 && !command.fire && !command.use &&
           !command.weapon && command.heading == last_heading_ && after == arsenal_;
}

/// The server has the chunk, and would let the player walk on where nothing can be predicted. So it
/// is the client that waits. It looks some steps ahead, which leaves the way back open.
bool Predictor::nears_missing_chunk(const Command& command) const {
    const Point step = moved(position_, command, rules_, {*terrain_}) - position_;
    const auto [first, last] = cells_around(position_ + scaled(step, 8, 1), cells(3));
    return !terrain_->contains(first) || !terrain_->contains(last) ||
           !terrain_->contains({first.x, last.y}) || !terrain_->contains({last.x, first.y});
}

/// Where a new command leads, on a server that will run it against the newest snapshot too.
std::optional<Point> Predictor::step_in_view(Command& command) {
    if (!names_bases_) {
        return std::nullopt;
    }
    command.basis = newest_.tick;
    if (collisions_.basis() != command.basis) {
        collisions_.learn(newest_, last_command_, *terrain_);
    }
    const Point outcome = moved(position_, command, rules_,
                                solid_under(rules_, collisions_.begin_step(*terrain_, position_)));
    collisions_.end_step();
    return outcome;
}

/// The same steps as the server's tick, in the same order. `outcome` is where the step ends, if
/// that is known.
std::optional<Weapon> Predictor::run(const Command& command, std::optional<Point> outcome) {
    std::optional<Weapon> shot;
    if (vitals_->spectator) {
        position_ = moved(position_, command, rules_, {*terrain_});
    } else if (has_body()) {
        doors_.hold_for(*terrain_, position_);
        const auto& contact = newest_.contact;
        const std::span<const Point> bodies =
            contact && command.basis < contact->tick ? std::span(&contact->body, 1) : others_;
        position_ = outcome ? *outcome
                            : moved(position_, command, rules_,
                                    solid_under(rules_, {*terrain_, &doors_, bodies}));
        if (!vitals_->disarmed) {
            shot = step_weapons(arsenal_, command.fire, command.weapon);
        }
    }
    doors_.step();
    return shot;
}

} // namespace raywire

#include "server/host/absences.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr std::size_t most_absences = 2 * player_limit;

} // namespace

void Absences::add(Absence absence) {
    if (by_ticket_.size() >= most_absences) {
        by_ticket_.erase(std::ranges::min_element(by_ticket_, {}, [](const auto& entry) {
            return std::pair(entry.second.held != nullptr, entry.second.since);
        }));
    }
    const Ticket ticket = absence.member.ticket.value();
    by_ticket_.emplace(ticket, std::move(absence));
}

const Absence* Absences::find(const std::optional<Ticket>& ticket) const {
    const auto found = ticket ? by_ticket_.find(*ticket) : by_ticket_.end();
    return found != by_ticket_.end() ? &found->second : nullptr;
}

std::optional<Absence> Absences::take(const std::optional<Ticket>& ticket) {
    if (find(ticket) == nullptr) {
        return std::nullopt;
    }
    return std::move(by_ticket_.extract(*ticket).mapped());
}

int Absences::slots_held() const {
    return static_cast<int>(std::ranges::count_if(
        by_ticket_, [](const auto& entry) { return entry.second.held != nullptr; }));
}

int Absences::slots_held_from(const Address& subscriber) const {
    return static_cast<int>(std::ranges::count_if(by_ticket_, [&](const auto& entry) {
        return entry.second.held != nullptr && entry.second.subscriber == subscriber;
    }));
}

std::vector<Player*> Absences::release(const std::function<bool(const Absence&)>& is_due) {
    std::vector<Player*> released;
    for (auto& [ticket, absence] : by_ticket_) {
        if (absence.held != nullptr && is_due(absence)) {
            absence.score = static_cast<const Score&>(*absence.held);
            absence.team = absence.held->team;
            released.push_back(std::exchange(absence.held, nullptr));
        }
    }
    return released;
}

void Absences::forget_those_without_slots() {
    std::erase_if(by_ticket_, [](const auto& entry) { return entry.second.held == nullptr; });
}

} // namespace raywire

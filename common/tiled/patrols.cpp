#include "common/tiled/patrols.hpp"

#include "common/tiled/property_values.hpp"

#include <fmt/core.h>

#include <cmath>
#include <span>
#include <utility>

namespace raywire::tiled {
namespace {

std::pair<float, float> cell_under(glm::vec2 position) {
    return {std::floor(position.x), std::floor(position.y)};
}

} // namespace

void Patrols::add(const Object& line, const Layer& layer) {
    if (line.points.empty()) {
        return;
    }
    Properties properties = line.properties;
    Route& route = routes_.emplace_back(
        Route{fmt::format("{}, object {}", place_of(layer), line.id),
              points_of(line, layer, frame_, take(properties, "exact").value_or(""))});
    by_id_[std::to_string(line.id)] = &route;
    by_first_cell_.emplace(cell_under(route.points.front().position), &route);
}

void Patrols::reserve(const std::string& chosen) {
    if (const auto found = by_id_.find(chosen); found != by_id_.end()) {
        found->second->is_taken = true;
    }
}

Patrols::Route* Patrols::free_route_at(glm::vec2 position) {
    auto [next, last] = by_first_cell_.equal_range(cell_under(position));
    while (next != last) {
        Route* route = next->second;
        next = by_first_cell_.erase(next);
        if (!std::exchange(route->is_taken, true)) {
            return route;
        }
    }
    return nullptr;
}

void Patrols::draft_for(const Placement& enemy, const std::optional<std::string>& chosen,
                        const std::string& place, Draft& draft) {
    const auto found = chosen ? by_id_.find(*chosen) : by_id_.end();
    if (chosen && found == by_id_.end()) {
        draft.warn(place, "its `patrol` is no polyline of this map, so it stands still; choose "
                          "one, or remove the property");
        return;
    }
    const Route* route = chosen ? found->second : free_route_at(enemy.position);
    if (route == nullptr) {
        return;
    }
    std::span points = route->points;
    if (cell_under(points.front().position) == cell_under(enemy.position)) {
        points = points.subspan(1); // It returns to its start by itself.
    }
    draft.add_line("    , patrol: [", route->place);
    for (const Placement& point : points) {
        draft.add_line(fmt::format("    [{}, {}],", point.position.x, point.position.y),
                       fmt::format("{} at {}", route->place, frame_.place_at(point.pixel)));
    }
    draft.add_line("    ]", route->place);
}

void Patrols::warn_of_unused(Draft& draft) const {
    for (const Route& route : routes_) {
        if (!route.is_taken) {
            draft.warn(route.place, "nobody walks this line, so it is ignored; start it in an "
                                    "enemy's cell, or choose it as an enemy's `patrol`");
        }
    }
}

} // namespace raywire::tiled

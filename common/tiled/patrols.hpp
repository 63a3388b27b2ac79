// The polylines and polygons that enemies walk along.
#pragma once

#include "common/tiled/draft.hpp"
#include "common/tiled/placement.hpp"

#include <list>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace raywire::tiled {

class Patrols {
public:
    explicit Patrols(const Frame& frame) : frame_(frame) {}

    void add(const Object& line, const Layer& layer);

    /// Adds the key `patrol` to the enemy that `draft` ends with. Its line is the object with the
    /// id `chosen`, or else a free one that starts in its cell.
    void draft_for(const Placement& enemy, const std::optional<std::string>& chosen,
                   const std::string& place, Draft& draft);
    /// Keeps the line with this id from enemies that have chosen none.
    void reserve(const std::string& chosen);
    void warn_of_unused(Draft& draft) const;

private:
    struct Route {
        std::string place;
        std::vector<Placement> points; ///< Never empty.
        bool is_taken = false;
    };

    Route* free_route_at(glm::vec2 position);

    const Frame& frame_;
    std::list<Route> routes_;
    std::map<std::string, Route*> by_id_;
    std::multimap<std::pair<float, float>, Route*> by_first_cell_;
};

} // namespace raywire::tiled

#include "server/arena/spatial_hash.hpp"
#include "tests/support/catch.hpp"

#include <random>

namespace raywire {

TEST_CASE("a spatial hash finds just what is around a place, also across the wrap") {
    std::mt19937 random(GENERATE(1U, 2U, 3U));
    const Point centre = GENERATE(Point{}, Point::corner_of({32767, 32767}));
    const auto up_to = [&](Fixed most) { return static_cast<Fixed>(random() % most); };
    const auto somewhere = [&] {
        return centre + Point{up_to(cells(40)) - cells(20), up_to(cells(40)) - cells(20)};
    };
    std::vector<Point> places(GENERATE(3, 500));
    SpatialHash<std::size_t> hash;
    hash.reset(places.size());
    for (std::size_t item = 0; item < places.size(); ++item) {
        places[item] = somewhere();
        hash.insert(places[item], item);
    }
    for (int search = 0; search < 50; ++search) {
        const Point place = somewhere();
        // One item lies on the very edge.
        const Point edge = places[random() % places.size()] - place;
        const Fixed margin = std::max(std::abs(edge.x), std::abs(edge.y));
        std::vector<std::size_t> expected;
        for (std::size_t item = 0; item < places.size(); ++item) {
            const Point offset = places[item] - place;
            if (std::abs(offset.x) <= margin && std::abs(offset.y) <= margin) {
                expected.push_back(item);
            }
        }
        std::vector<std::size_t> found;
        hash.near(place, margin, [&found](std::size_t item) { found.push_back(item); });
        std::ranges::sort(found);
        REQUIRE(found == expected);
    }
}

} // namespace raywire

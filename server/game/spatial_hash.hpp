// Finds what is near a place, at a cost that depends on the crowd there and not on the map.
#pragma once

#include "common/rules/units.hpp"

#include <algorithm>
#include <bit>
#include <type_traits>
#include <vector>

namespace raywire {

template <typename Item>
class SpatialHash {
public:
    /// Empties it, to take about `count` items.
    void reset(std::size_t count) {
        nodes_.clear();
        nodes_.reserve(count);
        heads_.assign(std::bit_ceil(2 * count + 1), none);
    }

    void insert(Point position, Item item) {
        const glm::ivec2 bucket = bucket_of(position);
        std::uint32_t& head = heads_[slot(bucket)];
        nodes_.push_back({bucket, head, item});
        head = static_cast<std::uint32_t>(nodes_.size() - 1);
    }

    /// Calls `visit` once for each item within `margin` of the box with corners `a` and `b`, and
    /// perhaps for some others. Where the items are pointers, a const hash gives pointers to const.
    template <typename Visit>
    void near(Point a, Point b, Fixed margin, Visit visit) const {
        search(a, b, margin, [&visit](ConstItem item) { visit(item); });
    }

    template <typename Visit>
    void near(Point a, Point b, Fixed margin, Visit visit) {
        search(a, b, margin, visit);
    }

    template <typename Visit>
    void near(Point position, Fixed margin, Visit visit) const {
        near(position, position, margin, visit);
    }

    template <typename Visit>
    void near(Point position, Fixed margin, Visit visit) {
        search(position, position, margin, visit);
    }

private:
    using ConstItem =
        std::conditional_t<std::is_pointer_v<Item>, const std::remove_pointer_t<Item>*, Item>;

    template <typename Visit>
    void search(Point a, Point b, Fixed margin, Visit visit) const {
        const auto first = bucket_of({std::min(a.x, b.x) - margin, std::min(a.y, b.y) - margin});
        const auto last = bucket_of({std::max(a.x, b.x) + margin, std::max(a.y, b.y) + margin});
        if ((last.x - first.x + 1) * (last.y - first.y + 1) > std::ssize(nodes_)) {
            for (const Node& node : nodes_) {
                visit(node.item);
            }
            return;
        }
        for (glm::ivec2 bucket = first; bucket.x <= last.x; ++bucket.x) {
            for (bucket.y = first.y; bucket.y <= last.y; ++bucket.y) {
                for (auto at = heads_[slot(bucket)]; at != none; at = nodes_[at].next) {
                    if (nodes_[at].bucket == bucket) {
                        visit(nodes_[at].item);
                    }
                }
            }
        }
    }

    static constexpr std::uint32_t none = ~std::uint32_t{0};

    struct Node {
        glm::ivec2 bucket;
        std::uint32_t next;
        Item item;
    };

    /// Squares of 4 by 4 cells: most searches touch one or two.
    static glm::ivec2 bucket_of(Point position) { return position.cell() >> 2; }
    std::size_t slot(glm::ivec2 bucket) const {
        return static_cast<std::size_t>(bucket.x * 37 + bucket.y) & (heads_.size() - 1);
    }

    std::vector<std::uint32_t> heads_;
    std::vector<Node> nodes_;
};

} // namespace raywire

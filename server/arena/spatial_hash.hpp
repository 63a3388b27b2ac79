// Finds what is near a place, at a cost that depends on the crowd there and not on the map.
#pragma once

#include "common/rules/units.hpp"

#include <algorithm>
#include <bit>
#include <type_traits>
#include <utility>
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
        nodes_.push_back({position, none, item});
        if (nodes_.size() <= heads_.size()) {
            link(nodes_.size() - 1);
            return;
        }
        heads_.assign(std::bit_ceil(2 * nodes_.size()), none);
        for (std::size_t index = 0; index < nodes_.size(); ++index) {
            link(index);
        }
    }

    /// Calls `visit` once for each item within `margin` of the box with corners `a` and `b`, and
    /// perhaps for some others. Where the items are pointers, a const hash gives pointers to const.
    template <typename Visit>
    void near(Point a, Point b, Fixed margin, Visit visit) const {
        for_each_node(a, b, margin, [&visit](const Node& node) { visit(ConstItem{node.item}); });
    }

    template <typename Visit>
    void near(Point a, Point b, Fixed margin, Visit visit) {
        for_each_node(a, b, margin, [&visit](const Node& node) { visit(node.item); });
    }

    /// The same around one place, but for no others, since looking at one is often a cache miss.
    template <typename Visit>
    void near(Point position, Fixed margin, Visit visit) const {
        for_each_item(position, margin, [&visit](ConstItem item) { visit(item); });
    }

    template <typename Visit>
    void near(Point position, Fixed margin, Visit visit) {
        for_each_item(position, margin, visit);
    }

private:
    using ConstItem =
        std::conditional_t<std::is_pointer_v<Item>, const std::remove_pointer_t<Item>*, Item>;

    template <typename Visit>
    void for_each_item(Point position, Fixed margin, Visit visit) const {
        for_each_node(position, position, margin, [&](const Node& node) {
            if (within_square(node.position, position, margin + 1)) {
                visit(node.item);
            }
        });
    }

    template <typename Visit>
    void for_each_node(Point a, Point b, Fixed margin, Visit visit) const {
        const Point step = b - a;
        const Point low = a + Point{std::min(step.x, 0) - margin, std::min(step.y, 0) - margin};
        const glm::ivec2 first = bucket_of(low);
        const glm::ivec2 size =
            ((bucket_of(low + Point{std::abs(step.x) + 2 * margin, std::abs(step.y) + 2 * margin}) -
              first) &
             last_bucket) +
            1;
        if (size.x * size.y > std::ssize(nodes_)) {
            for (const Node& node : nodes_) {
                visit(node);
            }
            return;
        }
        for (int x = 0; x < size.x; ++x) {
            for (int y = 0; y < size.y; ++y) {
                const glm::ivec2 bucket = (first + glm::ivec2(x, y)) & last_bucket;
                for (auto at = heads_[slot(bucket)]; at != none; at = nodes_[at].next) {
                    if (bucket_of(nodes_[at].position) == bucket) {
                        visit(nodes_[at]);
                    }
                }
            }
        }
    }

    /// After it, places wrap.
    static constexpr int last_bucket = (1 << 14) - 1;
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    struct Node {
        Point position;
        std::uint32_t next;
        Item item;
    };

    /// Squares of 4 by 4 cells: most searches touch one or two.
    static glm::ivec2 bucket_of(Point position) { return (position.cell() >> 2) & last_bucket; }
    void link(std::size_t index) {
        Node& node = nodes_[index];
        node.next = std::exchange(heads_[slot(bucket_of(node.position))],
                                  static_cast<std::uint32_t>(index));
    }
    std::size_t slot(glm::ivec2 bucket) const {
        return static_cast<std::size_t>(bucket.x * 37 + bucket.y) & (heads_.size() - 1);
    }

    std::vector<std::uint32_t> heads_;
    std::vector<Node> nodes_;
};

} // namespace raywire

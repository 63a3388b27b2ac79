// A parsed YAML file in 16 bytes a value, where yaml-cpp's own tree takes over 400.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace raywire::yaml {

/// Parsing stops as soon as one of these is passed.
struct Limits {
    std::size_t bytes = 1 << 20;
    std::size_t depth = 16;
    std::size_t values = 100'000; ///< An alias counts as all that it stands for.
    std::size_t items = 100'000;  ///< Of one list or mapping.
    /// Lower limits for the lists that stand under certain keys.
    std::map<std::string, std::size_t, std::less<>> items_under;
};

/// Whether messages may quote the file's values. A stray secret can end up under any key.
enum class Contents : std::uint8_t { quotable, confidential };

using NodeId = std::uint32_t;

enum class Kind : std::uint8_t { null, scalar, list, mapping };

struct TreeNode {
    Kind kind = Kind::null;
    bool quoted = false;
    std::uint32_t line = 1;
    /// A scalar's range of `Tree::text`, or a collection's range of `Tree::nodes`, in which a
    /// mapping's keys and values alternate.
    std::uint32_t first = 0;
    std::uint32_t size = 0;
};

struct Tree {
    std::deque<TreeNode> nodes; ///< A deque, since growing a vector would need twice the memory.
    std::string text;
    std::string source; ///< What was parsed, for messages.
    NodeId root = 0;
    std::optional<std::uint32_t> unread_line; ///< Where a second document starts.

    std::string_view scalar(const TreeNode& node) const {
        return std::string_view(text).substr(node.first, node.size);
    }
};

/// Keys are scalars and differ within a mapping. Throws std::runtime_error, "file:line: cause".
Tree parse(std::string utf8, std::string_view file_name, const Limits& limits, Contents contents);

} // namespace raywire::yaml

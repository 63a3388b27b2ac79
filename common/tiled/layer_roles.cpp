#include "common/tiled/layer_roles.hpp"

#include "common/text/letter_case.hpp"

#include <array>
#include <optional>
#include <utility>

namespace raywire::tiled {
namespace {

std::optional<Role> role_named(std::string_view name) {
    constexpr auto words =
        std::to_array<std::pair<std::string_view, Role>>({{"wall", Role::wall},
                                                          {"ceil", Role::ceiling},
                                                          {"roof", Role::ceiling},
                                                          {"sprite", Role::sprite},
                                                          {"decor", Role::sprite},
                                                          {"foreground", Role::wall},
                                                          {"floor", Role::floor},
                                                          {"ground", Role::floor}});
    const std::string lower = ascii_lower(name);
    for (const auto& [word, role] : words) {
        if (lower.find(word) != std::string::npos) {
            return role;
        }
    }
    return std::nullopt;
}

} // namespace

Role role_of(const Layer& layer) {
    std::optional<Role> role = role_named(layer.name);
    for (auto group = layer.groups.rbegin(); !role && group != layer.groups.rend(); ++group) {
        role = role_named(*group);
    }
    return role.value_or(Role::wall);
}

Role role_of_tile(std::string_view type, Role of_layer) {
    if (type == "ceiling" || of_layer == Role::ceiling) {
        return Role::ceiling;
    }
    return type == "wall" ? Role::wall : type == "floor" ? Role::floor : of_layer;
}

} // namespace raywire::tiled

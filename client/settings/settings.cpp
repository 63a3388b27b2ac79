#include "client/settings/settings.hpp"

namespace raywire {

void Settings::remember_server(const std::string& address) {
    std::erase(recent_servers, address);
    recent_servers.insert(recent_servers.begin(), address);
    if (recent_servers.size() > max_recent_servers) {
        recent_servers.resize(max_recent_servers);
    }
}

void Settings::toggle_favourite(const std::string& address) {
    if (std::erase(favourite_servers, address) == 0 &&
        favourite_servers.size() < max_favourite_servers) {
        favourite_servers.push_back(address);
    }
}

} // namespace raywire

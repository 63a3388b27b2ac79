// The REST interface of Agones' SDK server, which runs beside the game's in its pod.
#pragma once

#include "server/fleet/game_server.hpp"

#include <memory>
#include <stdexcept>

namespace httplib {
class Client;
}

namespace raywire {

struct SidecarError : std::runtime_error {
    SidecarError(const std::string& sentence, bool has_answered)
        : std::runtime_error(sentence), answered(has_answered) {}
    bool answered;
};

/// From AGONES_SDK_HTTP_PORT. Throws std::runtime_error where that is no port.
std::uint16_t sidecar_port();

/// Each call blocks for at most a few seconds, and throws SidecarError.
class Sidecar {
public:
    explicit Sidecar(std::uint16_t port);
    ~Sidecar();

    GameServer game_server();
    void ready() { post("/ready"); }
    void health() { post("/health"); }
    void shutdown() { post("/shutdown"); }
    /// The GameServer must declare the counter `players`.
    void count_players(int count, int capacity);
    /// Agones stores it as `agones.dev/sdk-KEY`, and gives it to whoever allocates the server.
    void annotate(const std::string& key, const std::string& value);

private:
    void post(const std::string& path);

    std::unique_ptr<httplib::Client> client_;
};

} // namespace raywire

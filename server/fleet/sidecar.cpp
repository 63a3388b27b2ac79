#include "server/fleet/sidecar.hpp"

#include "common/text/number.hpp"
#include "common/text/printable.hpp"
#include "platform/process.hpp"

#include <httplib.h>
#include <nlohmann/json.hpp>

namespace raywire {
namespace {

constexpr std::uint16_t usual_sidecar_port = 9358;
constexpr std::chrono::seconds sidecar_patience{1};
constexpr const char* json_type = "application/json";

std::string body_of(httplib::Result result, std::string_view path) {
    if (!result) {
        throw SidecarError("the Agones sidecar does not answer", false);
    }
    if (result->status / 100 != 2) {
        throw SidecarError(fmt::format("the Agones sidecar answered {} with {} {}", path,
                                       result->status, printable_line(result->body, 200)),
                           true);
    }
    return std::move(result->body);
}

} // namespace

std::uint16_t sidecar_port() {
    constexpr NumberRange<std::uint16_t> ports{1, 65535};
    const auto text = environment_variable("AGONES_SDK_HTTP_PORT");
    const auto port = text ? ports.parse(*text) : usual_sidecar_port;
    return port ? *port
                : throw std::runtime_error(fmt::format("AGONES_SDK_HTTP_PORT must be {}, not `{}`",
                                                       ports.description(), *text));
}

Sidecar::Sidecar(std::uint16_t port)
    : client_(std::make_unique<httplib::Client>("127.0.0.1", port)) {
    client_->set_connection_timeout(sidecar_patience);
    client_->set_read_timeout(sidecar_patience);
    client_->set_write_timeout(sidecar_patience);
}

Sidecar::~Sidecar() = default;

GameServer Sidecar::game_server() {
    const std::string path = "/gameserver";
    return read_game_server(body_of(client_->Get(path), path));
}

void Sidecar::count_players(int count, int capacity) {
    const std::string path = "/v1beta1/counters/players";
    // Protobuf's JSON has 64-bit numbers as strings.
    const nlohmann::json body = {{"count", std::to_string(count)},
                                 {"capacity", std::to_string(std::max(count, capacity))}};
    body_of(client_->Patch(path, body.dump(), json_type), path);
}

void Sidecar::annotate(const std::string& key, const std::string& value) {
    const std::string path = "/metadata/annotation";
    const nlohmann::json body = {{"key", key}, {"value", value}};
    body_of(client_->Put(path, body.dump(), json_type), path);
}

void Sidecar::post(const std::string& path) {
    body_of(client_->Post(path, std::string("{}"), json_type), path);
}

} // namespace raywire

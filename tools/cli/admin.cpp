#include "tools/cli/admin.hpp"

#include "client/net/client_socket.hpp"
#include "client/net/known_servers.hpp"
#include "platform/net/resolver.hpp"
#include "platform/process.hpp"
#include "platform/program.hpp"
#include "platform/secret.hpp"

#include <fmt/format.h>

#include <iomanip>
#include <sstream>

namespace raywire::tool {
namespace {

Secret secret_of(const AdminOptions& options) {
    if (!options.secret.empty()) {
        Secret secret = typed_secret(options.secret);
        if (!options.secret_file.empty()) {
            secret.doubts.emplace_back("comes from --secret, so --secret-file is ignored");
        }
        return secret;
    }
    if (!options.secret_file.empty()) {
        return read_secret(options.secret_file);
    }
    const auto secret = environment_variable("RAYWIRE_ADMIN_SECRET");
    return secret ? typed_secret(*secret)
                  : throw UsageError("give the server's admin secret in RAYWIRE_ADMIN_SECRET, "
                                     "--secret-file or --secret");
}

/// The shell has taken the quotes off a name with spaces; the server needs them back.
std::string command_line_of(const std::vector<std::string>& words) {
    std::ostringstream line;
    line << words.front();
    for (std::size_t i = 1; i < words.size(); ++i) {
        if (i == 1 && words[i].find(' ') != std::string::npos &&
            (words.size() == 2 || words.front() != "say")) {
            line << ' ' << std::quoted(words[i]);
        } else {
            line << ' ' << words[i];
        }
    }
    if (line.str().size() > max_command_bytes) {
        throw UsageError(fmt::format("a command may have at most {} bytes", max_command_bytes));
    }
    return line.str();
}

message::AdminReply await_reply(ServerConnection& connection, ClientSocket& socket) {
    std::optional<message::AdminReply> reply;
    while (!reply && !connection.ending()) {
        const Time now = clock_now();
        socket.receive(now, [&](Bytes datagram) {
            if (connection.receive(datagram, now) == nullptr) {
                return;
            }
            while (const auto bytes = connection.next_message()) {
                const auto message = read_server_message(*bytes);
                if (const auto* found =
                        message ? std::get_if<message::AdminReply>(&*message) : nullptr) {
                    reply = *found;
                }
            }
        });
        connection.update(now);
        sleep_for(std::chrono::milliseconds{2});
    }
    if (!reply) {
        const Ending& ending = *connection.ending();
        const bool new_key = ending.cause == Ending::Cause::new_key;
        throw std::runtime_error(ending.sentence +
                                 (new_key ? "; if you expect that, add --trust-new-key" : ""));
    }
    connection.end({});
    return *reply;
}

} // namespace

int admin(const AdminOptions& options) {
    const ServerAddress server = ServerAddress::parse(options.address);
    const std::string secret = warn_of_doubts("the admin secret", secret_of(options));
    const message::Admin request{secret.substr(0, max_secret_bytes + 1),
                                 command_line_of(options.command)};
    EventLoop loop;
    ClientSocket socket(loop);
    Destination destination = socket.to(server, DnsLookup(server.where).get());
    destination.trusts = [&](const Key& key) {
        if (options.trust_new_key) {
            KnownServers().remember(server.where.text(), key);
        }
        return options.trust_new_key ||
               KnownServers().verify(server, key, true) == KeyVerdict::known;
    };
    ServerConnection connection(std::move(destination), request);

    const message::AdminReply reply = await_reply(connection, socket);
    if (!reply.ok) {
        throw std::runtime_error(fmt::format("{}", fmt::join(reply.lines, "; ")));
    }
    for (const std::string& text : reply.lines) {
        fmt::print("{}\n", text);
    }
    return 0;
}

} // namespace raywire::tool

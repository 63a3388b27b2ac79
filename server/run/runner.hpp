// The server's main loop: gives a Server its socket, its clock and a thread to load maps on.
#pragma once

#include "platform/net/udp_socket.hpp"
#include "platform/worker.hpp"
#include "server/host/server.hpp"
#include "server/run/save_folder.hpp"

namespace raywire {

/// Reads and packs a map, and logs its warnings. With `saves`, a campaign goes on where it was
/// left. Throws std::runtime_error.
SharedPack load_level(const std::string& name_or_path,
                      const std::optional<SaveFolder>& saves = std::nullopt);

struct Listen {
    std::optional<Address> address; ///< None: the wildcard address.
    std::uint16_t port = default_port;
};

class ServerRunner {
public:
    /// It sets the hooks that send, log, load maps, look up masters and save games, and stops the
    /// process waiting for its output. Throws std::runtime_error where it cannot listen.
    ServerRunner(const Listen& listen, ServerSettings settings, SharedPack level,
                 const KeyPair& identity, ServerHooks hooks = {},
                 std::optional<SaveFolder> saves = std::nullopt);

    Address local_address() const { return socket_.local_address(); }
    /// Only for the thread that calls `run`.
    Server& server() { return server_; }
    std::uint64_t failed_sends() const { return socket_.failed_sends(); }
    EventLoop& loop() { return loop_; }

    /// Serves until stopped, and then tells the players. `after_tick` is given the time that each
    /// tick took, its sending included.
    void run(const std::function<void(Duration)>& after_tick = {});
    /// From any thread.
    void stop();

private:
    ServerHooks with_io(ServerHooks hooks);
    void load_in_background(const std::string& name_or_path);
    void wait_for_work();
    void run_due_ticks(const std::function<void(Duration)>& after_tick);

    EventLoop loop_;
    UdpSocket socket_;
    std::optional<SaveWriter> saves_;
    Server server_;
    Worker loader_;
};

} // namespace raywire

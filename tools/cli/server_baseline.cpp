#include "tools/cli/server_baseline.hpp"

#include "common/net/seal.hpp"

#include <asio/io_context.hpp>
#include <asio/ip/udp.hpp>

namespace raywire::tool {
namespace {

constexpr std::size_t datagram_bytes = 400;
constexpr int batch = 64; // Fits a socket's buffer.
constexpr int batches = 1000;

/// Adds the time that one call of `work` takes, over a batch, to `samples`. It is the wall
/// clock's, since Windows counts CPU time in steps of 16 ms; the median drops what was interrupted.
template <typename Work>
void sample(std::vector<double>& samples, Work work) {
    const auto before = std::chrono::steady_clock::now();
    for (int i = 0; i < batch; ++i) {
        work(i);
    }
    const std::chrono::duration<double, std::micro> spent =
        std::chrono::steady_clock::now() - before;
    samples.push_back(spent.count() / batch);
}

double median(std::vector<double> samples) {
    std::ranges::nth_element(samples, samples.begin() + std::ssize(samples) / 2);
    return samples[samples.size() / 2];
}

} // namespace

PacketCosts measure_packet_costs() {
    using asio::ip::udp;
    asio::io_context context;
    const udp::endpoint loopback(asio::ip::address_v4::loopback(), 0);
    udp::socket sender(context, loopback);
    udp::socket receiver(context, loopback);
    const udp::endpoint to = receiver.local_endpoint();

    const Key key = random_key();
    // The cipher that every peer has, which keeps the baseline the same from version to version.
    Seal closing({}, Cipher::chacha20_poly1305, {key, key});
    Seal opening = closing;
    const std::array<std::uint8_t, datagram_bytes - sealed_header_bytes - tag_bytes> packet{};
    std::vector<Datagram> datagrams(batch);
    Datagram opened;
    udp::endpoint from;

    std::array<std::vector<double>, 3> samples;
    for (int round = 0; round < batches; ++round) {
        sample(samples[0], [&](int i) { closing.close(packet, datagrams[i]); });
        sample(samples[1], [&](int i) {
            sender.send_to(asio::buffer(datagrams[i].storage.data(), datagrams[i].size), to);
        });
        sample(samples[2], [&](int i) {
            datagrams[i].size = receiver.receive_from(asio::buffer(datagrams[i].storage), from);
        });
        for (const Datagram& datagram : datagrams) {
            opening.open(datagram.bytes(), opened);
        }
    }
    if (opening.opened() != std::uint64_t{batch} * batches) {
        throw std::runtime_error("the baseline's packets did not all arrive");
    }
    return {median(samples[0]), median(samples[1]), median(samples[2])};
}

} // namespace raywire::tool

#include "platform/net/resolver.hpp"

#include "platform/detached_thread.hpp"
#include "platform/net/dns_timeout.hpp"
#include "platform/net/endpoint.hpp"
#include "platform/net/event_loop.hpp"

#include <asio/io_context.hpp>
#include <fmt/core.h>

#include <condition_variable>
#include <mutex>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr auto lookup_timeout = 4s;
constexpr std::array<std::chrono::milliseconds, 5> attempt_times = {0ms, 400ms, 1000ms, 1800ms,
                                                                    2800ms};
/// This attempt asks for IPv4 alone, since some routers never answer a query for IPv6.
constexpr int ipv4_attempt = 3;
constexpr std::size_t most_addresses = 16;

/// The first answer to any of a lookup's attempts.
class DnsRace {
public:
    void finish_attempt(DnsAnswer answer) {
        const std::scoped_lock lock(mutex_);
        ++finished_;
        if (!answer_) {
            answer_ = std::move(answer);
        }
        changed_.notify_all();
    }

    /// Returns early with an answer, or once `attempts` have failed.
    DnsAnswer wait(Time deadline, std::size_t attempts) {
        std::unique_lock lock(mutex_);
        changed_.wait_until(lock, deadline, [&] { return answer_ || finished_ == attempts; });
        return answer_;
    }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    DnsAnswer answer_;
    std::size_t finished_ = 0;
};

/// Attempts overlap, so that a slow answer to an early one still counts.
DnsAnswer ask_repeatedly(const HostAndPort& where, const DnsLookup::Ask& ask) {
    const auto race = std::make_shared<DnsRace>();
    const Time start = clock_now();
    for (std::size_t attempt = 0; attempt < attempt_times.size(); ++attempt) {
        if (auto answer = race->wait(start + attempt_times[attempt], attempt_times.size())) {
            return answer;
        }
        // getaddrinfo cannot be cancelled, so no one waits for the thread.
        run_detached([=] { race->finish_attempt(ask(where, static_cast<int>(attempt))); });
    }
    return race->wait(start + lookup_timeout, attempt_times.size());
}

} // namespace

DnsAnswer ask_system_resolver(const HostAndPort& where, int attempt) {
    using asio::ip::udp;
    if (attempt > 0) {
        shorten_dns_timeout();
    }
    asio::io_context context;
    udp::resolver resolver(context);
    const std::string port = std::to_string(where.port);
    const auto flags = udp::resolver::numeric_service;
    std::error_code error;
    const auto entries = attempt == ipv4_attempt
                             ? resolver.resolve(udp::v4(), where.host, port, flags, error)
                             : resolver.resolve(where.host, port, flags, error);
    if (error) {
        const bool has_none = error == asio::error::host_not_found || error == asio::error::no_data;
        return has_none && attempt != ipv4_attempt ? DnsAnswer(std::in_place) : std::nullopt;
    }
    std::vector<Address> addresses;
    for (const auto& entry : entries) {
        const Address address = address_of(entry.endpoint());
        if (addresses.size() < most_addresses &&
            std::ranges::find(addresses, address) == addresses.end()) {
            addresses.push_back(address);
        }
    }
    return addresses;
}

DnsLookup::DnsLookup(HostAndPort where, Ask ask) : host_(where.host) {
    const auto promise = std::make_shared<std::promise<DnsAnswer>>();
    answer_ = promise->get_future();
    if (const auto numeric = Address::parse(where.host, where.port)) {
        promise->set_value(std::vector{*numeric});
        return;
    }
    run_detached([promise, where = std::move(where), ask = std::move(ask)] {
        promise->set_value(ask_repeatedly(where, ask));
    });
}

std::optional<std::vector<Address>> DnsLookup::result(Duration timeout) const {
    if (answer_.wait_for(timeout) != std::future_status::ready) {
        return std::nullopt;
    }
    return get();
}

std::vector<Address> DnsLookup::get() const {
    const DnsAnswer& answer = answer_.get();
    if (!answer) {
        throw std::runtime_error(fmt::format(
            "the name server did not answer for `{}`: check your network, and try again", host_));
    }
    if (answer->empty()) {
        throw std::runtime_error(
            fmt::format("cannot find the host `{}`: check its spelling", host_));
    }
    return *answer;
}

} // namespace raywire

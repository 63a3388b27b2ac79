#include "platform/net/resolver.hpp"

#include "common/text/number.hpp"
#include "common/text/printable.hpp"
#include "platform/net/endpoint.hpp"
#include "platform/net/event_loop.hpp"

#include <asio/io_context.hpp>
#include <fmt/core.h>

#include <thread>

namespace raywire {
namespace {

constexpr auto lookup_timeout = std::chrono::seconds{4};
constexpr std::size_t most_addresses = 16;

[[noreturn]] void malformed(std::string_view text, std::string_view why) {
    if (text.find('@') != std::string_view::npos) { // As in a URL, a password may precede it.
        throw std::runtime_error("a server's address has no @: give HOST or HOST:PORT");
    }
    throw std::runtime_error(fmt::format("`{}` is not a server's address: {}",
                                         printable_line(text, max_title_bytes), why));
}

bool is_host_character(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') ||
           std::string_view(".-_:%").find(c) != std::string_view::npos;
}

std::vector<Address> resolve(const HostAndPort& where) {
    asio::io_context context;
    std::error_code error;
    std::vector<Address> addresses;
    for (const auto& entry : asio::ip::udp::resolver(context).resolve(
             where.host, std::to_string(where.port), asio::ip::resolver_base::numeric_service,
             error)) {
        const Address address = address_of(entry.endpoint());
        if (addresses.size() < most_addresses &&
            std::ranges::find(addresses, address) == addresses.end()) {
            addresses.push_back(address);
        }
    }
    return addresses;
}

} // namespace

HostAndPort HostAndPort::parse(std::string_view text) {
    const std::string whole = printable_line(text, 300);
    std::string_view host = whole;
    std::optional<std::string_view> port;
    if (host.starts_with('[')) {
        const std::size_t close = host.find(']');
        if (close == std::string_view::npos ||
            (close + 1 < host.size() && host[close + 1] != ':')) {
            malformed(text, "write IPv6 with a port as [::1]:27650");
        }
        port = close + 1 < host.size() ? std::optional(host.substr(close + 2)) : std::nullopt;
        host = host.substr(1, close - 1);
    } else if (std::ranges::count(host, ':') == 1) { // More colons mean an IPv6 address.
        port = host.substr(host.find(':') + 1);
        host = host.substr(0, host.find(':'));
    }

    HostAndPort result{std::string(host)};
    for (char& c : result.host) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    const std::string without_zone = result.host.substr(0, result.host.find('%'));
    if (host.empty() || !std::ranges::all_of(result.host, is_host_character) ||
        (host.find(':') != std::string_view::npos && !Address::parse(without_zone))) {
        malformed(text, "give HOST or HOST:PORT");
    }
    if (port) {
        constexpr NumberRange<std::uint16_t> ports{1, 65535};
        const auto number = ports.parse(*port);
        if (!number) {
            malformed(text, "the port must be " + ports.description());
        }
        result.port = *number;
    }
    return result;
}

std::string HostAndPort::text() const {
    return host.find(':') != std::string::npos ? fmt::format("[{}]:{}", host, port)
                                               : fmt::format("{}:{}", host, port);
}

DnsLookup::DnsLookup(HostAndPort where)
    : host_(where.host), deadline_(clock_now() + lookup_timeout) {
    std::promise<std::vector<Address>> promise;
    addresses_ = promise.get_future();
    if (const auto numeric = Address::parse(where.host, where.port)) {
        promise.set_value({*numeric});
        return;
    }
    // getaddrinfo cannot be cancelled, so no one waits for the thread.
    std::thread([promise = std::move(promise), where = std::move(where)]() mutable {
        promise.set_value(resolve(where));
    }).detach();
}

std::optional<std::vector<Address>> DnsLookup::result(Duration timeout) const {
    const bool answered = addresses_.wait_for(timeout) == std::future_status::ready;
    if (answered ? addresses_.get().empty() : clock_now() >= deadline_) {
        throw std::runtime_error(
            fmt::format("cannot find the host `{}`: check its spelling and your network", host_));
    }
    return answered ? std::optional(addresses_.get()) : std::nullopt;
}

std::vector<Address> DnsLookup::get() const {
    return result(lookup_timeout).value();
}

} // namespace raywire

#include "platform/net/http_page.hpp"

#include "platform/net/datagram_io.hpp"

#include <asio/io_context.hpp>
#include <asio/ip/tcp.hpp>
#include <asio/read_until.hpp>
#include <asio/steady_timer.hpp>
#include <asio/write.hpp>
#include <fmt/core.h>

#include <deque>
#include <sstream>
#include <thread>

namespace raywire {
namespace {

using asio::ip::tcp;

/// Past this, a new connection takes the place of the oldest, so idle ones keep nobody out.
constexpr std::size_t most_connections = 64;
constexpr std::size_t max_request_bytes = 16 << 10;
constexpr std::chrono::milliseconds pause_after_failed_accept{100};

/// One request and its response.
struct Exchange {
    tcp::socket socket;
    std::string text;
};

std::string response_head(std::string_view status, std::string_view type, std::size_t length) {
    return fmt::format("HTTP/1.1 {}\r\nContent-Type: {}\r\nContent-Length: {}\r\n"
                       "Allow: GET, HEAD\r\nConnection: close\r\n\r\n",
                       status, type, length);
}

std::string refusal(std::string_view status) {
    return response_head(status, "text/plain", 0);
}

void listen_on(tcp::acceptor& acceptor, const Address& address) try {
    const tcp::endpoint where(endpoint_of(address, !address.is_v4()).address(), address.port);
    acceptor.open(where.protocol());
    acceptor.set_option(tcp::acceptor::reuse_address(rebinding_needs_reuse_address));
    if (!address.is_v4()) {
        acceptor.set_option(asio::ip::v6_only(false));
    }
    acceptor.bind(where);
    acceptor.listen();
} catch (const std::system_error& error) {
    throw std::runtime_error(error.code() == asio::error::address_in_use ? "the port is in use"
                             : error.code().value() == address_not_available
                                 ? "it is not an address of this machine"
                                 : error.code().message());
}

} // namespace

class HttpPage::State {
public:
    State(const Address& address, std::string path, std::string content_type, Render render)
        : address_(address), path_(std::move(path)), content_type_(std::move(content_type)),
          render_(std::move(render)) {
        listen_on(acceptor_, address);
        address_.port = acceptor_.local_endpoint().port();
        accept();
        thread_ = std::jthread([this] { context_.run(); });
    }
    ~State() { context_.stop(); }

    const Address& address() const { return address_; }

private:
    void accept() {
        acceptor_.async_accept([this](std::error_code error, tcp::socket socket) {
            if (error) { // With no descriptors left, trying again at once would spin.
                pause_.expires_after(pause_after_failed_accept);
                pause_.async_wait([this](std::error_code /*cancelled*/) { accept(); });
                return;
            }
            make_room();
            const auto exchange = std::make_shared<Exchange>(Exchange{std::move(socket)});
            open_.push_back(exchange);
            serve(exchange);
            accept();
        });
    }

    void make_room() {
        std::erase_if(open_, [](const auto& exchange) { return exchange.expired(); });
        if (open_.size() == most_connections) {
            std::error_code ignored;
            open_.front().lock()->socket.close(ignored);
            open_.pop_front();
        }
    }

    /// The connection closes when no handler holds `exchange` any more.
    void serve(const std::shared_ptr<Exchange>& exchange) {
        asio::async_read_until(
            exchange->socket, asio::dynamic_buffer(exchange->text, max_request_bytes), "\r\n\r\n",
            [this, exchange](std::error_code error, std::size_t /*length*/) {
                if (!error) {
                    exchange->text = response_to(exchange->text);
                    asio::async_write(exchange->socket, asio::buffer(exchange->text),
                                      [exchange](std::error_code, std::size_t) {});
                }
            });
    }

    std::string response_to(const std::string& request) const {
        std::string method;
        std::string target;
        std::istringstream(request) >> method >> target;
        if (target.substr(0, target.find('?')) != path_ && target != path_ + '/') {
            return refusal("404 Not Found");
        }
        if (method != "GET" && method != "HEAD") {
            return refusal("405 Method Not Allowed");
        }
        const std::optional<std::string> page = render_();
        if (!page) {
            return refusal("503 Service Unavailable");
        }
        return response_head("200 OK", content_type_, page->size()) +
               (method == "GET" ? *page : "");
    }

    Address address_;
    std::string path_;
    std::string content_type_;
    Render render_;
    asio::io_context context_{1};
    tcp::acceptor acceptor_{context_};
    asio::steady_timer pause_{context_};
    std::deque<std::weak_ptr<Exchange>> open_; ///< The oldest first.
    std::jthread thread_;
};

HttpPage::HttpPage(const Address& address, std::string path, std::string content_type,
                   Render render)
    : state_(std::make_unique<State>(address, std::move(path), std::move(content_type),
                                     std::move(render))) {}

HttpPage::~HttpPage() = default;

const Address& HttpPage::local_address() const {
    return state_->address();
}

} // namespace raywire

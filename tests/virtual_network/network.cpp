#include "tests/virtual_network/network.hpp"

#include "client/session/wanderer.hpp"
#include "server/host/commands.hpp"

#include <fmt/core.h>

namespace raywire::test {

void Seat::set_faults(const LinkFaults& faults) {
    up.set_faults(faults);
    down.set_faults(faults);
}

void Seat::hold(const Intent& intent) {
    brain = [intent](const WorldView&, Seconds) { return intent; };
}

void Seat::wander(std::uint64_t seed, bool fights) {
    brain = [wanderer = Wanderer(seed, fights)](const WorldView& view, Seconds elapsed) mutable {
        return wanderer.next(view, elapsed);
    };
}

Network::Network(SharedPack level, ServerSettings settings, std::uint64_t seed)
    : server(std::move(settings), std::move(level), identity, hooks(), seed), random_(seed) {}

Seat& Network::connect(LinkFaults faults, SessionOptions options) {
    const std::size_t number = seats.size() + 1;
    Seat& seat = seats.emplace_back(
        Seat{.address = *Address::parse(fmt::format("2001:db8:{:x}::1", number), 5000),
             .up = SimulatedLink(faults, random_.next()),
             .down = SimulatedLink(faults, random_.next()),
             .next_frame = now + Duration{random_.below(16'000)},
             .last_frame = now});
    const auto send = [this, &seat](const Address& /*to*/, Bytes datagram) {
        if (watch_up) {
            watch_up(datagram);
        }
        seat.up.send(seat.address, datagram, now);
    };
    if (options.features == 0) {
        options.secret.reset(); // As version 1.0.0, which has no ticket.
    }
    seat.session.emplace(Destination{"the server",
                                     {*Address::parse("2001:db8::1", default_port)},
                                     send,
                                     [&seat](const Key& key) { return seat.trusts(key); },
                                     link_key},
                         std::move(options));
    return seat;
}

Seat& Network::join(LinkFaults faults, SessionOptions options) {
    Seat& seat = connect(faults, std::move(options));
    run_until([&seat] { return seat.view().stage >= Stage::playing; }, 60s);
    return seat;
}

void Network::run(Duration duration) {
    run_until([] { return false; }, duration);
}

bool Network::run_until(const std::function<bool()>& done, Duration limit) {
    for (const Time end = now + limit; !done(); step(end)) {
        if (now >= end) {
            return false;
        }
    }
    return true;
}

std::vector<std::vector<std::uint8_t>> Network::ask(const Address& from, Bytes datagram) {
    std::vector<std::vector<std::uint8_t>> answers;
    answers_ = &answers;
    server.receive(from, datagram, now);
    answers_ = nullptr;
    return answers;
}

CommandResult Network::command(std::string_view line) {
    std::optional<CommandResult> result;
    run_command(server, line, [&result](const CommandResult& given) { result = given; });
    run_until([&result] { return result.has_value(); }, 1s);
    return result.value();
}

Player& Network::player(const Seat& seat) {
    return server.match().player_with(seat.view().self.tag.id);
}

ServerHooks Network::hooks() {
    const auto send = [this](const Address& to, Bytes datagram) {
        if (datagram.size() > max_datagram_bytes) {
            throw std::logic_error("the server sent a datagram that is too long");
        }
        if (watch_down) {
            watch_down(to, datagram);
        }
        if (answers_ != nullptr) {
            answers_->emplace_back(datagram.begin(), datagram.end());
        }
        const auto wait = uplink.send(to, datagram, now);
        if (watch_uplink) {
            watch_uplink(wait);
        }
        forward_uplink();
    };
    return {
        .send = send,
        .log = [this](Severity, const std::string& line) { log.push_back(line); },
        .load_map = [this](const std::string& name) { loading_ = name; },
        .in_background =
            [this](auto work, auto then) {
                jobs_.insert(jobs_.end(), {std::move(work), std::move(then)});
            },
        .look_up =
            [this](const HostAndPort& name, auto found) {
                const auto address = Address::parse(name.host, name.port);
                jobs_.emplace_back([found = std::move(found), address] {
                    found(address ? std::vector{*address} : std::vector<Address>());
                });
            },
        .save_game = [this](SavedGame save, const Campaign&) { saves.push_back(std::move(save)); }};
}

/// Goes to the next moment at which the server or a client does something.
void Network::step(Time limit) {
    Time next =
        server_is_up
            ? std::min(limit, server.next_tick().value_or(server.next_heartbeat().value_or(limit)))
            : limit;
    for (const Seat& seat : seats) {
        next = std::min(next, seat.next_frame);
    }
    now = std::max(now, next);
    forward_uplink();

    for (Seat& seat : seats) {
        seat.up.deliver(now, [this](const Address& from, Bytes datagram) {
            if (server_is_up) {
                server.receive(from, datagram, now);
            }
        });
    }
    if (const auto name = std::exchange(loading_, std::nullopt)) {
        maps.contains(*name) ? server.map_loaded(maps[*name])
                             : server.map_failed(*name + ".yaml:1: it is broken");
    }
    for (; !holds_jobs && !jobs_.empty(); jobs_.pop_front()) {
        jobs_.front()();
    }
    if (server_is_up) {
        server.update(now);
    }
    for (Seat& seat : seats) {
        if (now >= seat.next_frame) {
            play_frame(seat);
        }
    }
}

void Network::forward_uplink() {
    uplink.deliver(now, [this](const Address& to, Bytes datagram) {
        if (const auto seat = std::ranges::find(seats, to, &Seat::address); seat != seats.end()) {
            seat->down.send(to, datagram, now);
        }
    });
}

void Network::play_frame(Seat& seat) {
    const auto elapsed = std::chrono::round<Duration>((now - seat.last_frame) * seat.clock_rate);
    seat.clock += elapsed;
    seat.last_frame = now;
    seat.next_frame = now + seat.frame;
    seat.down.deliver(now, [&seat](const Address& to, Bytes datagram) {
        if (to == seat.address) {
            seat.session->receive(datagram, seat.clock);
        }
    });
    seat.session->update(seat.clock, seat.brain(seat.view(), elapsed));
}

} // namespace raywire::test

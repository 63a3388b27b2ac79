// One place in a swarm: a session that wanders, and with churn, those that follow it.
#pragma once

#include "client/net/client_socket.hpp"
#include "client/session/session.hpp"
#include "client/session/wanderer.hpp"
#include "tools/swarm/shared_socket.hpp"
#include "tools/swarm/swarm.hpp"

namespace raywire::tool {

struct SwarmCommons {
    const SwarmOptions& options;
    ServerAddress server;
    std::vector<Address> addresses;
    EventLoop loop;
    std::shared_ptr<LevelCache> cache = std::make_shared<LevelCache>();
    SwarmTally tally;
};

class SwarmMember {
public:
    /// `commons` must outlive the member. So must `shared`, which the caller reads and flushes;
    /// without it, the member has a socket of its own.
    SwarmMember(SwarmCommons& commons, int number, SharedSocket* shared);
    ~SwarmMember();

    void prefetch() const;
    void update(Time now);
    bool is_joining() const { return visit_ != nullptr && !visit_->joined; }
    bool is_connected() const { return visit_ != nullptr; }

private:
    struct Visit {
        Visit(SwarmCommons& commons, int number, const Key& secret, SharedSocket* shared);
        std::unique_ptr<ClientSocket> socket; ///< Null where one is shared.
        Session session;
        bool joined = false;
        LinkView counted;
        std::optional<Time> last_update;
        Time ends = Time::max();
    };
    void count(Duration elapsed);
    void begin_visit(Time now);
    void end_visit();

    SwarmCommons* commons_;
    int number_;
    SharedSocket* shared_;
    Key secret_ = random_key();
    Random random_;
    Wanderer wanderer_;
    bool started_ = false;
    Time next_visit_;
    std::unique_ptr<Visit> visit_;
};

} // namespace raywire::tool

#include "tools/swarm/swarm_member.hpp"

#include "common/net/prefetch.hpp"

#include <fmt/core.h>

namespace raywire::tool {
namespace {

Duration some_seconds(Random& random, float least, float most) {
    return std::chrono::round<Duration>(Seconds{random.between(least, most)});
}

} // namespace

SwarmMember::Visit::Visit(SwarmCommons& commons, int number, const Key& secret,
                          SharedSocket* shared)
    : socket(shared != nullptr
                 ? nullptr
                 : std::make_unique<ClientSocket>(commons.loop,
                                                  std::chrono::milliseconds{commons.options.lag_ms},
                                                  commons.options.loss_percent / 100)),
      session(
          shared != nullptr ? shared->to(commons.server, commons.addresses)
                            : socket->to(commons.server, commons.addresses),
          {.join = {fmt::format("swarm-{}", number), commons.options.password},
           // With churn, each downloads and shows the world for itself, as a real newcomer does.
           .cache = commons.options.churn ? std::make_shared<LevelCache>() : commons.cache,
           .unseen = !commons.options.churn,
           .blind = commons.options.blind,
           // Without churn, one who is cut off counts as dropped.
           .secret = commons.options.churn ? std::optional(secret) : std::nullopt}) {}

SwarmMember::SwarmMember(SwarmCommons& commons, int number, SharedSocket* shared)
    : commons_(&commons), number_(number), shared_(shared), random_(number),
      wanderer_(random_.next(), commons.options.fight) {}

SwarmMember::~SwarmMember() {
    if (visit_ != nullptr) {
        visit_->session.leave();
        end_visit();
    }
}

void SwarmMember::prefetch() const {
    if (visit_ != nullptr) {
        prefetch_object(*visit_);
    }
}

void SwarmMember::update(Time now) {
    if (visit_ == nullptr) {
        if (started_ && (!commons_->options.churn || now < next_visit_)) {
            return;
        }
        begin_visit(now);
    }
    Session& session = visit_->session;
    const Duration elapsed = now - visit_->last_update.value_or(now);
    visit_->last_update = now;
    if (visit_->socket != nullptr) {
        visit_->socket->receive(
            now, [&session, now](Bytes datagram) { session.receive(datagram, now); });
    }
    const Intent wandering = wanderer_.next(session.view(), elapsed);
    session.update(now, commons_->options.runs
                            ? Intent{.forward = 1, .run = true, .fire = wandering.fire}
                            : wandering);
    count(elapsed);

    SwarmTally& tally = commons_->tally;
    if (session.view().stage == Stage::ended) {
        ++(visit_->joined ? tally.dropped : tally.failed);
        tally.last_problem = session.view().ending.sentence;
    } else if (now < visit_->ends) {
        return;
    } else if (visit_->joined && random_.chance(0.7F)) {
        session.leave();
    } else {
        ++tally.abandoned;
    }
    end_visit();
    next_visit_ = now + some_seconds(random_, 0, 1);
}

void SwarmMember::count(Duration elapsed) {
    const WorldView& view = visit_->session.view();
    SwarmTally& tally = commons_->tally;
    if (visit_->joined) {
        tally.snapshots += view.link.snapshots - visit_->counted.snapshots;
        tally.corrections += view.link.corrections - visit_->counted.corrections;
        tally.bytes_down += view.link.bytes_down - visit_->counted.bytes_down;
        tally.seconds_played += Seconds(elapsed).count();
    } else if (view.stage == Stage::playing) {
        visit_->joined = true;
        ++tally.joined;
    }
    visit_->counted = view.link;
}

void SwarmMember::end_visit() {
    if (shared_ != nullptr) {
        shared_->remove(visit_->session);
        shared_->flush();
    } else if (visit_->session.is_saying_goodbye()) {
        visit_->socket->drain();
    }
    visit_.reset();
}

void SwarmMember::begin_visit(Time now) {
    started_ = true;
    visit_ = std::make_unique<Visit>(*commons_, number_, secret_, shared_);
    if (shared_ != nullptr) {
        shared_->add(visit_->session);
    }
    if (commons_->options.churn) {
        // Joining takes about five round trips; a third of the visits end somewhere in them.
        const float joining = 0.1F + 5e-3F * static_cast<float>(commons_->options.lag_ms);
        visit_->ends = now + (random_.chance(0.33F) ? some_seconds(random_, 0, joining)
                                                    : some_seconds(random_, 2, 40));
    }
}

} // namespace raywire::tool

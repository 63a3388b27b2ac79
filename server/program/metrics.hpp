// Prometheus metrics over HTTP. They are gathered when scraped, so an empty server still sleeps.
#pragma once

#include "server/run/runner.hpp"

namespace prometheus {
class Exposer;
}

namespace raywire {

class Metrics {
public:
    /// `runner` must outlive the metrics. Throws std::runtime_error where it cannot listen.
    Metrics(const Address& address, ServerRunner& runner);
    ~Metrics();

    void observe_tick(Duration duration);

private:
    class Collector;
    std::shared_ptr<Collector> collector_;
    std::unique_ptr<prometheus::Exposer> exposer_;
};

} // namespace raywire

// Prometheus metrics over HTTP. They are gathered when scraped, so an empty server still sleeps.
#pragma once

#include "platform/net/http_page.hpp"
#include "server/run/runner.hpp"

#include <prometheus/histogram.h>

namespace raywire {

class Metrics {
public:
    /// `runner` must outlive the metrics. Throws std::runtime_error where it cannot listen.
    Metrics(const Address& address, ServerRunner& runner);

    void observe_tick(Duration duration) { ticks_.Observe(Seconds(duration).count()); }

private:
    std::optional<std::string> render() const;

    ServerRunner* runner_;
    prometheus::Histogram ticks_{
        {25e-6, 100e-6, 250e-6, 500e-6, 1e-3, 2e-3, 4e-3, 8e-3, 16e-3, 64e-3}};
    std::optional<HttpPage> page_;
};

} // namespace raywire

#include "server/program/metrics.hpp"

#include <prometheus/exposer.h>
#include <prometheus/histogram.h>
#include <prometheus/metric_family.h>
#include <spdlog/spdlog.h>

#include <future>

namespace raywire {
namespace {

using prometheus::MetricFamily;
using prometheus::MetricType;
using Families = std::vector<MetricFamily>;

struct Reading {
    std::string label_value;
    double value = 0;
};

MetricFamily family(const std::string& name, std::string help, MetricType type,
                    const std::vector<Reading>& readings, const std::string& label = {}) {
    MetricFamily result{"raywire_" + name, std::move(help), type, {}};
    for (const Reading& reading : readings) {
        prometheus::ClientMetric& metric = result.metric.emplace_back();
        metric.counter.value = metric.gauge.value = reading.value;
        if (!label.empty()) {
            metric.label.push_back({label, reading.label_value});
        }
    }
    return result;
}

Families read(const Server& server) {
    const auto number = [](auto count) { return static_cast<double>(count); };
    const Counters& counters = server.counters();
    std::vector<Reading> refusals;
    for (std::size_t i = 0; i < refusal_names.size(); ++i) {
        refusals.push_back({std::string(refusal_names[i]), number(counters.refusals[i])});
    }
    double loss = 0;
    for (const Client* client : server.clients().all()) {
        loss += client->connection.loss() / number(server.clients().all().size());
    }
    const double humans = server.human_count();
    const double bots = number(server.match().arena().roster.size()) - humans;
    return {
        family("players", "Players in the match", MetricType::Gauge,
               {{"human", humans}, {"bot", bots}}, "kind"),
        family("bytes_total", "UDP payload", MetricType::Counter,
               {{"in", number(counters.bytes_in)}, {"out", number(counters.bytes_out)}},
               "direction"),
        family("datagrams_total", "UDP datagrams", MetricType::Counter,
               {{"in", number(counters.datagrams_in)}, {"out", number(counters.datagrams_out)}},
               "direction"),
        family("packet_loss_ratio", "Share of clients' packets lost lately, as a mean of clients",
               MetricType::Gauge, {{{}, loss}}),
        family("refusals_total", "Requests and connections refused", MetricType::Counter, refusals,
               "reason"),
    };
}

} // namespace

class Metrics::Collector final : public prometheus::Collectable {
public:
    explicit Collector(ServerRunner& runner) : runner_(&runner) {}

    prometheus::Histogram ticks{
        {25e-6, 100e-6, 250e-6, 500e-6, 1e-3, 2e-3, 4e-3, 8e-3, 16e-3, 64e-3}};

    /// On the HTTP thread, which asks the server's own.
    Families Collect() const override {
        const auto task = std::make_shared<std::packaged_task<Families()>>(
            [runner = runner_] { return read(runner->server()); });
        auto answer = task->get_future();
        runner_->loop().post([task] { (*task)(); });
        if (answer.wait_for(std::chrono::seconds{2}) != std::future_status::ready) {
            return {};
        }
        Families families = answer.get();
        families.push_back({"raywire_tick_seconds",
                            "Time to run a tick and send its packets",
                            MetricType::Histogram,
                            {ticks.Collect()}});
        return families;
    }

private:
    ServerRunner* runner_;
};

Metrics::Metrics(const Address& address, ServerRunner& runner)
    : collector_(std::make_shared<Collector>(runner)) {
    try {
        exposer_ = std::make_unique<prometheus::Exposer>(address.text(), 1);
    } catch (const std::exception&) {
        throw std::runtime_error(
            fmt::format("cannot serve metrics on {}: is the port in use?", address.text()));
    }
    exposer_->RegisterCollectable(collector_);
    Address bound = address;
    bound.port = static_cast<std::uint16_t>(exposer_->GetListeningPorts().at(0));
    spdlog::info("metrics at http://{}/metrics", bound.text());
}

Metrics::~Metrics() = default;

void Metrics::observe_tick(Duration duration) {
    collector_->ticks.Observe(Seconds(duration).count());
}

} // namespace raywire

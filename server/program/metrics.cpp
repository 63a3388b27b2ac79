#include "server/program/metrics.hpp"

#include "platform/output.hpp"

#include <prometheus/metric_family.h>
#include <prometheus/text_serializer.h>
#include <spdlog/spdlog.h>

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

Families read(ServerRunner& runner) {
    const Server& server = runner.server();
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
        family("snapshot_rate", "Snapshots a second for each player: 30, unless overloaded",
               MetricType::Gauge,
               {{{}, ticks_per_second / number(server.snapshot_pace().interval.count())}}),
        family("bytes_total", "UDP payload", MetricType::Counter,
               {{"in", number(counters.bytes_in)}, {"out", number(counters.bytes_out)}},
               "direction"),
        family("datagrams_total", "UDP datagrams", MetricType::Counter,
               {{"in", number(counters.datagrams_in)}, {"out", number(counters.datagrams_out)}},
               "direction"),
        family("send_failures_total", "UDP datagrams that the system refused to send",
               MetricType::Counter, {{{}, number(runner.failed_sends())}}),
        family("dropped_lines_total", "Lines of output that were not read in time",
               MetricType::Counter, {{{}, number(dropped_output_lines())}}),
        family("packet_loss_ratio", "Share of clients' packets lost lately, as a mean of clients",
               MetricType::Gauge, {{{}, loss}}),
        family("refusals_total", "Requests and connections refused", MetricType::Counter, refusals,
               "reason"),
    };
}

} // namespace

Metrics::Metrics(const Address& address, ServerRunner& runner) : runner_(&runner) {
    try {
        page_.emplace(address, "/metrics", "text/plain; version=0.0.4; charset=utf-8",
                      [this] { return render(); });
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(
            fmt::format("cannot serve metrics on {}: {}", address.text(), error.what()));
    }
    spdlog::info("metrics at http://{}/metrics", page_->local_address().text());
}

// On the HTTP thread, which asks the server's own.
std::optional<std::string> Metrics::render() const {
    auto families =
        runner_->loop().ask([runner = runner_] { return read(*runner); }, std::chrono::seconds{2});
    if (!families) {
        return std::nullopt;
    }
    families->push_back({"raywire_tick_seconds",
                         "Time to run a tick and send its packets",
                         MetricType::Histogram,
                         {ticks_.Collect()}});
    return prometheus::TextSerializer().Serialize(*families);
}

} // namespace raywire

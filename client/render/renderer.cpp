#include "client/render/renderer.hpp"

#include "client/render/passes.hpp"
#include "common/text/printable.hpp"

#include <spdlog/spdlog.h>

namespace raywire {
namespace {

struct Fallback {
    Omissions omissions;
    std::string_view missing;
};

/// From the full picture to the plainest. The first whose shaders the driver takes is used.
constexpr auto fallbacks = std::to_array<Fallback>({
    {{}, ""},
    {{.snow = true}, "falling snow"},
    {{.lighting = true}, "lights and shadows"},
    {{.meshes = true}, "models and fences"},
    {{.snow = true, .lighting = true}, "lights, shadows and falling snow"},
    {{.snow = true, .meshes = true, .lighting = true}, "lights, falling snow, models and fences"},
    {{.snow = true, .lighting = true, .spans = true}, "lights, the sky and tall walls"},
    {{true, true, true, true}, "lights, the sky, tall walls, models and fences"},
});

Renderer built_at_once(const Map& map, const RenderData& data) {
    for (RendererBuilder builder(map, data, std::nullopt);;) {
        if (auto renderer = builder.step()) {
            return std::move(*renderer);
        }
    }
}

} // namespace

RendererBuilder::RendererBuilder(const Map& map, const RenderData& data,
                                 std::optional<Viewport> warm_up)
    : map_(map), data_(data), warm_up_(warm_up) {}

RendererBuilder::~RendererBuilder() = default;

std::optional<Renderer> RendererBuilder::step() {
    const Fallback& fallback = fallbacks.at(refusals_);
    if (!passes_) {
        passes_ = std::make_unique<Passes>(map_, fallback.omissions);
        steps_ = passes_->build_steps(map_, data_, warm_up_);
    }
    try {
        steps_.front()();
        steps_.pop_front();
    } catch (const gl::ShaderRefused& refusal) {
        first_refusal_ = refusals_ == 0 ? refusal.what() : first_refusal_;
        passes_.reset();
        if (++refusals_ == fallbacks.size()) {
            throw gl::ShaderRefused(first_refusal_);
        }
    }
    if (!steps_.empty()) {
        return std::nullopt;
    }
    std::string notice;
    if (refusals_ > 0) {
        notice = fmt::format("The graphics driver refused a shader, so this map is drawn without "
                             "{}. A newer driver may help.",
                             fallback.missing);
        spdlog::warn("drawing without {}: {}", fallback.missing, printable(first_refusal_));
    }
    return Renderer(std::move(passes_), data_.kit, std::move(notice));
}

Renderer::Renderer(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames)
    : Renderer(built_at_once(map, RenderData(map, art, frames))) {}

Renderer::Renderer(std::unique_ptr<Passes> passes, std::shared_ptr<const SceneryKit> scenery_kit,
                   std::string fallback_notice)
    : passes_(std::move(passes)), scenery_kit_(std::move(scenery_kit)),
      fallback_notice_(std::move(fallback_notice)) {}

Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::show(const Scenery& scenery) {
    passes_->show(scenery);
}

void Renderer::draw(const Scene& scene, glm::ivec2 size, float scale) {
    passes_->draw(scene, {size, scale});
}

} // namespace raywire

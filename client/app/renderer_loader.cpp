#include "client/app/renderer_loader.hpp"

#include "client/session/quest_tracker.hpp"
#include "client/view/sheets.hpp"

namespace raywire {
namespace {

constexpr std::chrono::milliseconds loading_per_frame{20};

} // namespace

RendererLoader::RendererLoader(Worker& worker, std::shared_ptr<const MapBundle> map,
                               Sprites sprites, const Rules& rules)
    : worker_(worker), map_(std::move(map)), rules_(rules),
      preparing_(worker.run([map = map_, sprites, rules, stop = cancel_.get_token()] {
          return std::make_unique<RenderData>(map->map, decode_art(*map, stop),
                                              sprites == Sprites::with_moving
                                                  ? load_sprite_frames(cast_of(map->map, rules))
                                                  : std::vector<SpriteFrame>());
      })) {}

RendererLoader::~RendererLoader() {
    cancel_.request_stop();
    worker_.discard(std::move(data_));
}

void RendererLoader::advance(const Viewport& viewport) {
    const auto deadline = std::chrono::steady_clock::now() + loading_per_frame;
    try {
        if (is_done(preparing_)) {
            data_ = preparing_.get();
            builder_.emplace(map_->map, *data_, viewport);
        }
        while (builder_ && std::chrono::steady_clock::now() < deadline) {
            renderer_ = builder_->step();
            if (renderer_) {
                builder_.reset();
            }
        }
    } catch (const std::runtime_error&) {
        failure_ = std::current_exception();
        builder_.reset();
    }
}

std::optional<Renderer> RendererLoader::take() {
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    return std::exchange(renderer_, std::nullopt);
}

} // namespace raywire

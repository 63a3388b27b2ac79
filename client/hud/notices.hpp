// Sentences across the screen that tell the player what is going on.
#pragma once

#include "client/hud/feedback.hpp"
#include "client/input/controls.hpp"
#include "client/overlay/canvas.hpp"

namespace raywire::hud {

/// What applies of: a frag, a death, a pickup, spectating, and a server that has gone quiet.
/// Without `bindings`, as in a replay, no keys are suggested.
void draw_notices(Canvas& canvas, const WorldView& view, const Feedback& feedback,
                  const Bindings* bindings);

/// The keys that a newcomer needs, for the first seconds of a game.
void draw_key_hints(Canvas& canvas, const WorldView& view, const ControlSettings& controls,
                    bool alone);

/// A problem that stays until it is mended, such as a mistake in a map that is being edited.
void draw_problem(Canvas& canvas, std::string_view heading, std::string_view text);

/// Fills the window while connecting and downloading.
void draw_progress(Canvas& canvas, const WorldView& view, std::string_view destination);

/// What is printed on the first button that does `action`, among those that are `wanted`.
std::string key_for(const Bindings& bindings, Action action, bool (*wanted)(Button) = is_bound);

} // namespace raywire::hud

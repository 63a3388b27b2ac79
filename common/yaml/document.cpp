#include "common/yaml/document.hpp"

#include "common/text/boolean.hpp"
#include "common/text/encoding.hpp"
#include "common/text/letter_case.hpp"
#include "common/text/printable.hpp"
#include "common/yaml/nearest_word.hpp"
#include "common/yaml/typed_value.hpp"
#include "common/yaml/typography.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace raywire::yaml {
namespace {

constexpr std::size_t max_warnings = 100;
constexpr std::size_t max_shown_bytes = 40;

/// from_chars, unlike streams and strtod, ignores the locale and never reads octal.
template <typename Number, typename... Base>
std::optional<Number> parse_whole(std::string_view text, Base... base) {
    Number value{};
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, value, base...);
    return error == std::errc{} && end == last ? std::optional(value) : std::nullopt;
}

template <typename Real>
std::optional<Real> parse_number(std::optional<std::string_view> scalar) {
    std::string_view text = bare_word(scalar.value_or(""));
    text.remove_prefix(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
    // Most numbers are a map's cells, and this is the fastest way to read those.
    if (const auto whole = parse_whole<int>(text)) {
        return static_cast<Real>(*whole);
    }
    if (text.starts_with("0x") || text.starts_with("0X")) {
        const auto whole = parse_whole<std::uint32_t>(text.substr(2), 16);
        return whole ? std::optional(static_cast<Real>(*whole)) : std::nullopt;
    }
    const auto value = parse_whole<Real>(text);
    // Adding zero turns -0 into 0.
    return value && std::isfinite(*value) ? std::optional(*value + Real{0}) : std::nullopt;
}

} // namespace

Document::Document(std::string_view bytes, std::string_view file_name, const Limits& limits,
                   Contents contents)
    : file_name_(printable(file_name)), contents_(contents) {
    if (bytes.size() > limits.bytes) {
        throw std::runtime_error(fmt::format("{}: the file is larger than the limit of {} MiB",
                                             file_name_,
                                             static_cast<double>(limits.bytes) / (1 << 20)));
    }
    DecodedText text = decode_text(bytes);
    encoding_guessed_ = text.guessed;
    tree_ = parse(std::move(text.utf8), file_name_, limits, contents);
    if (tree_.unread_line) {
        warnings_.emplace(*tree_.unread_line, "a second document starts here, and is ignored");
    }
}

std::vector<std::string> Document::warnings() const {
    std::vector<std::string> lines;
    lines.reserve(warnings_.size() + 1);
    for (const auto& [line, cause] : warnings_) {
        lines.push_back(fmt::format("{}:{}: {}", file_name_, line, cause));
    }
    if (warnings_left_out_ > 0) {
        lines.push_back(fmt::format("{}: and {} more warnings", file_name_, warnings_left_out_));
    }
    return lines;
}

std::string_view Document::from_line(std::uint32_t number) const {
    const std::string_view source = tree_.source;
    while (line_starts_.size() < number) {
        line_starts_.push_back(
            line_starts_.empty()
                ? 0
                : std::min(source.find('\n', line_starts_.back()), source.size() - 1) + 1);
    }
    return source.substr(line_starts_.at(number - 1));
}

const TreeNode& Value::node() const {
    return document_->tree_.nodes[id_];
}

std::optional<std::string_view> Value::scalar() const {
    const TreeNode& own = node();
    if (own.kind != Kind::scalar) {
        return std::nullopt;
    }
    return document_->tree_.scalar(own);
}

std::string_view Value::typed() const {
    constexpr std::size_t enough = 1000; // A whole file can be one line.
    const std::string_view start = document_->from_line(line()).substr(0, enough);
    return key_.empty() ? "" : typed_after(key_, start.substr(0, start.find('\n')));
}

bool Value::is_confidential() const {
    // A file that is nothing but text may be a password file that was named by mistake.
    return node().kind == Kind::scalar &&
           (document_->contents_ == Contents::confidential || id_ == document_->tree_.root);
}

bool Value::is_number() const {
    return parse_number<double>(scalar()).has_value();
}

bool Value::is(std::string_view word) const {
    return scalar() == word;
}

bool Value::means(std::string_view word) const {
    return is_scalar() && equal_but_for_case(bare_word(scalar().value_or("")), word);
}

std::string Value::word() const {
    return std::string(bare_word(text()));
}

std::string Value::prose() const {
    warn_if_cut();
    return text();
}

void Value::warn_if_cut() const {
    if (const std::string_view start = typed(); start.starts_with('&')) {
        const std::string alias = '*' + std::string(start.substr(1, start.find(' ') - 1));
        if (document_->tree_.source.find(alias) != std::string::npos) {
            return;
        }
    }
    if (const auto why =
            is_scalar() && !is_quoted() ? why_cut(typed(), scalar().value_or("")) : std::nullopt) {
        warn(fmt::format("{} {}", name(), *why));
    }
}

std::string Value::why_null() const {
    const std::string_view lost = is_null() ? typed() : "";
    if (lost.size() > 1 && lost[0] == '#' && lost[1] != ' ') {
        return ", since a # starts a comment; put the text in quotes, as in \"#ff8800\"";
    }
    return lost.starts_with('&') ? ", since YAML takes an & for an anchor; put the text in quotes"
                                 : "";
}

std::string Value::text() const {
    const auto text = scalar();
    if (!text) {
        expected(is_null() ? "text" : "text (put the text in quotes)");
    }
    if (document_->encoding_guessed_ &&
        std::ranges::any_of(*text, [](unsigned char byte) { return byte > 0x7F; })) {
        warn(fmt::format("{} was read as Windows-1252; if that is wrong, save the file as UTF-8",
                         is_confidential() ? "this line" : spelling()));
    }
    // An escape such as "\xFF" can still give bytes that are not UTF-8.
    return utf8::is_valid(text->begin(), text->end()) ? std::string(*text)
                                                      : decode_text(*text).utf8;
}

bool Value::boolean() const {
    const auto value = parse_boolean(bare_word(scalar().value_or("")));
    if (!value) {
        expected("true or false");
    }
    return *value;
}

int Value::integer(int min, int max) const {
    const auto value = parse_number<double>(scalar());
    if (!value || *value < min || *value > max || *value != std::floor(*value)) {
        expected(fmt::format("a whole number from {} to {}", min, max));
    }
    return static_cast<int>(*value);
}

float Value::number(float min, float max) const {
    auto value = parse_number<float>(scalar());
    // What is too small for a float, such as a script's cos(90°), is as good as zero.
    if (const auto wide = value ? std::nullopt : parse_number<double>(scalar());
        wide && std::abs(*wide) < 1) {
        value = 0.0F;
    }
    if (!value || *value < min || *value > max) {
        const bool has_comma = scalar().value_or("").find(',') != std::string_view::npos;
        fail(fmt::format("{} must be a number from {} to {}, not {}{}", name(), min, max,
                         spelling(), has_comma ? " (write decimals with a point, as in 1.5)" : ""));
    }
    return *value;
}

std::size_t Value::choice(std::span<const std::string_view> words) const {
    const auto found =
        std::ranges::find_if(words, [this](std::string_view word) { return means(word); });
    if (found == words.end()) {
        expected(fmt::format("one of {}", fmt::join(words, ", ")));
    }
    return found - words.begin();
}

std::vector<Value> Value::items(std::size_t max_count) const {
    if (!is_list() && !is_null()) {
        expected("a list");
    }
    const TreeNode& list = node();
    if (list.size > max_count) {
        fail(fmt::format("{} has {} entries, and the limit is {}", name(), list.size, max_count));
    }
    std::vector<Value> items;
    items.reserve(list.size);
    for (NodeId id = list.first; id < list.first + list.size; ++id) {
        items.push_back({*document_, id, key_});
    }
    return items;
}

std::vector<std::pair<Value, Value>> Value::entries() const {
    if (!is_mapping() && !is_null()) {
        expected("a set of `key: value` pairs, with a space after each colon");
    }
    const Tree& tree = document_->tree_;
    const TreeNode& mapping = node();
    std::vector<std::pair<Value, Value>> entries;
    entries.reserve(mapping.size / 2);
    for (NodeId id = mapping.first; id < mapping.first + mapping.size; id += 2) {
        entries.emplace_back(Value(*document_, id, key_),
                             Value(*document_, id + 1, tree.scalar(tree.nodes[id])));
    }
    return entries;
}

Fields Value::fields(std::initializer_list<std::string_view> known) const {
    return fields(std::span(known));
}

Fields Value::fields(std::span<const std::string_view> known) const {
    Fields result(*this);
    std::vector<Value> merged; // `<<: *anchor` supplies the keys that the mapping lacks.
    for (const auto& [key, value] : entries()) {
        if (key.is("<<")) {
            merged = value.is_list() ? value.items(16) : std::vector{value};
        } else if (std::ranges::find(known, value.key_) != known.end()) {
            result.fields_.push_back(value);
            if (const std::string why = value.why_null(); !why.empty()) {
                value.warn(fmt::format("{} has no value{}", value.name(), why));
            }
        } else {
            result.unknown_.push_back(value.key_);
            key.warn(fmt::format("unknown key {} is ignored; the nearest known key is `{}`",
                                 key.spelling(), nearest_word(value.key_, known)));
        }
    }
    for (const Value& defaults : merged) {
        const Fields more = defaults.fields(known);
        result.fields_.insert(result.fields_.end(), more.fields_.begin(), more.fields_.end());
    }
    return result;
}

std::string Value::name() const {
    return key_.empty() ? "the file" : '`' + printable_line(key_, max_shown_bytes) + '`';
}

std::string Value::spelling() const {
    if (const auto text = scalar()) {
        return fmt::format(
            "`{}{}`{}", printable_line(text->substr(0, 4 * max_shown_bytes), max_shown_bytes),
            text->size() > max_shown_bytes ? "..." : "",
            has_odd_space(text->substr(0, max_shown_bytes)) ? " (with a no-break space)" : "");
    }
    return is_null()   ? "empty (a # starts a comment, unless it is in quotes)"
           : is_list() ? fmt::format("a list of {}", node().size)
                       : "`key: value` pairs";
}

std::string Value::place() const {
    return fmt::format("{}:{}", document_->file_name_, node().line);
}

void Value::fail(std::string_view cause) const {
    throw std::runtime_error(fmt::format("{}: {}", place(), cause));
}

void Value::expected(std::string_view wanted) const {
    fail(fmt::format("{} must be {}{}", name(), wanted,
                     is_confidential() ? "" : ", not " + spelling()));
}

void Value::warn(std::string_view cause) const {
    auto& warnings = document_->warnings_;
    const std::pair warning(node().line, std::string(cause));
    if (warnings.size() < max_warnings) {
        warnings.insert(warning);
    } else if (!warnings.contains(warning)) {
        ++document_->warnings_left_out_;
    }
}

void Fields::warn_of_blanks() const {
    for (const Value& field : fields_) {
        if (field.is_null() && field.why_null().empty()) {
            field.warn(fmt::format("{} has no value, and is ignored", field.name()));
        }
    }
}

std::optional<Value> Fields::find(std::string_view key) const {
    const auto found = std::ranges::find(fields_, key, &Value::key_);
    return found == fields_.end() || found->is_null() ? std::nullopt : std::optional(*found);
}

std::optional<Value> Fields::find(std::string_view key, std::string_view other_spelling) const {
    const auto value = find(key);
    const auto other = find(other_spelling);
    if (value && other) {
        other->fail(
            fmt::format("`{}` and `{}` are the same key; remove one of them", key, other_spelling));
    }
    return value ? value : other;
}

void Fields::ignore(std::string_view key) {
    std::erase_if(fields_, [key](const Value& field) { return field.key_ == key; });
}

Value Fields::at(std::string_view key) const {
    if (const auto value = find(key)) {
        return *value;
    }
    if (const auto empty = std::ranges::find(fields_, key, &Value::key_); empty != fields_.end()) {
        empty->fail(fmt::format("`{}` has no value{}", key, empty->why_null()));
    }
    // An error hides the warnings, one of which may be the explanation.
    whole_.fail(fmt::format(
        "`{}` is missing from {}{}", key, whole_.name(),
        unknown_.empty()
            ? ""
            : fmt::format(", which has the unknown key `{}`",
                          printable_line(nearest_word(key, unknown_), max_shown_bytes))));
}

float Fields::number_or(std::string_view key, float fallback, float min, float max) const {
    const auto value = find(key);
    return value ? value->number(min, max) : fallback;
}

bool Fields::boolean_or(std::string_view key, bool fallback) const {
    const auto value = find(key);
    return value ? value->boolean() : fallback;
}

} // namespace raywire::yaml

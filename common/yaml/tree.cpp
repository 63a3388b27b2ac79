#include "common/yaml/tree.hpp"

#include "common/text/printable.hpp"
#include "common/yaml/look_ahead.hpp"
#include "common/yaml/syntax_error.hpp"
#include "common/yaml/typography.hpp"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <istream>
#include <stdexcept>

namespace raywire::yaml {
namespace {

std::uint32_t line_at(const YAML::Mark& mark) {
    return static_cast<std::uint32_t>(std::max(mark.line, 0) + 1);
}

/// Builds a Tree from yaml-cpp's events. An alias shares what it names, and is never expanded.
class Builder : public YAML::EventHandler {
public:
    /// Thrown to stop at the first value of a second document.
    struct Finished {};

    Builder(Tree& tree, BoundedInput& input, const Limits& limits, Contents contents)
        : tree_(tree), input_(input), limits_(limits), contents_(contents) {}

    void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        if (tree_.nodes.empty() || !open_.empty()) {
            // yaml-cpp places a missing value at the next token, which may be lines later.
            const bool after_key = !open_.empty() && open_.back().awaits_value();
            const std::uint32_t line =
                after_key ? open_.back().children.back().line : line_at(mark);
            if (after_key && open_.back().bracketed) {
                check_not_decimals(open_.back().children.back());
            }
            count(1, line);
            add({{.line = line}, 1, 0}, anchor);
        }
    }
    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        const std::size_t weight = 1 + value.size() / 64; // Long text is slow to read many times.
        count(weight, line_at(mark));
        const TreeNode node{Kind::scalar, tag == "!", line_at(mark),
                            static_cast<std::uint32_t>(tree_.text.size()),
                            static_cast<std::uint32_t>(value.size())};
        tree_.text += value;
        add({node, weight, 0}, anchor);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = anchors_.find(anchor);
        if (found == anchors_.end()) {
            throw Mistake{line_at(mark), "this alias is inside the value that it stands for"};
        }
        Measured alias = found->second;
        alias.node.line = line_at(mark);
        count(alias.values, alias.node.line);
        check_depth(alias.depth, alias.node.line);
        add(alias, YAML::NullAnchor);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value style) override {
        open({.kind = Kind::list, .line = line_at(mark)}, anchor, style);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value style) override {
        open({.kind = Kind::mapping, .line = line_at(mark)}, anchor, style);
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override {
        check_keys_differ(open_.back().children);
        close();
    }

private:
    /// A finished value, with its size once aliases are expanded.
    struct Measured {
        TreeNode node;
        std::size_t values;
        std::size_t depth;
    };
    struct Collection {
        TreeNode node;
        YAML::anchor_t anchor;
        bool bracketed;
        std::size_t values_before;
        TreeNode key; ///< The nearest above it.
        std::size_t max_children;
        std::size_t depth = 1;
        std::vector<TreeNode> children;

        bool awaits_value() const { return node.kind == Kind::mapping && children.size() % 2 == 1; }
    };

    std::string shown(const TreeNode& key) const {
        std::string_view text = tree_.scalar(key);
        if (contents_ == Contents::confidential) { // `password:sesame` is all one key.
            text = text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz_-"));
        }
        return printable_line(text, 40);
    }

    void count(std::size_t values, std::uint32_t line) {
        if (open_.empty() && !tree_.nodes.empty()) {
            tree_.unread_line = line;
            throw Finished{};
        }
        input_.caught_up();
        values_ += values;
        if (values_ > limits_.values) {
            throw Mistake{
                line, fmt::format("the file has more than the limit of {} values{}", limits_.values,
                                  anchors_.empty() ? "" : " once its aliases are expanded")};
        }
    }

    /// In `{x: 1,5}`, YAML sees x as 1 and then a key `5` without a value.
    void check_not_decimals(const TreeNode& key) const {
        if (tree_.scalar(key).find_first_not_of("0123456789") == std::string_view::npos) {
            throw Mistake{
                key.line,
                fmt::format(
                    "there is a stray {} after a comma (write decimals with a point, as in 1.5)",
                    contents_ == Contents::confidential ? "number" : '`' + shown(key) + '`')};
        }
    }

    void check_depth(std::size_t more, std::uint32_t line) const {
        if (open_.size() + more > limits_.depth) {
            throw Mistake{line, fmt::format("values are nested deeper than the limit of {} levels",
                                            limits_.depth)};
        }
    }

    void open(TreeNode node, YAML::anchor_t anchor, YAML::EmitterStyle::value style) {
        count(1, node.line);
        check_depth(1, node.line);
        TreeNode key;
        if (!open_.empty()) {
            key = open_.back().awaits_value() ? open_.back().children.back() : open_.back().key;
        }
        const auto lower = limits_.items_under.find(tree_.scalar(key));
        const std::size_t items =
            lower != limits_.items_under.end() ? lower->second : limits_.items;
        open_.push_back({node, anchor, style == YAML::EmitterStyle::Flow, values_ - 1, key,
                         node.kind == Kind::list ? items : 2 * limits_.items});
    }

    void close() {
        Collection closed = std::move(open_.back());
        open_.pop_back();
        closed.node.first = static_cast<NodeId>(tree_.nodes.size());
        closed.node.size = static_cast<std::uint32_t>(closed.children.size());
        tree_.nodes.insert(tree_.nodes.end(), closed.children.begin(), closed.children.end());
        add({closed.node, values_ - closed.values_before, closed.depth}, closed.anchor);
    }

    void add(const Measured& value, YAML::anchor_t anchor) {
        if (anchor != YAML::NullAnchor) {
            if (anchors_.size() == limits_.items) {
                throw Mistake{
                    value.node.line,
                    fmt::format("the file has more than the limit of {} anchors", limits_.items)};
            }
            anchors_[anchor] = value;
        }
        if (open_.empty()) {
            tree_.root = static_cast<NodeId>(tree_.nodes.size());
            tree_.nodes.push_back(value.node);
            return;
        }
        Collection& parent = open_.back();
        const bool is_mapping = parent.node.kind == Kind::mapping;
        if (is_mapping && !parent.awaits_value() && value.node.kind != Kind::scalar) {
            throw Mistake{
                value.node.line,
                "a key must be a word or a number; look for a stray comma, colon or bracket"};
        }
        if (parent.children.size() == parent.max_children) {
            throw Mistake{
                value.node.line,
                fmt::format("{} has more than the limit of {} entries",
                            parent.key.size == 0 ? "the file" : '`' + shown(parent.key) + '`',
                            parent.max_children / (is_mapping ? 2 : 1))};
        }
        parent.children.push_back(value.node);
        parent.depth = std::max(parent.depth, value.depth + 1);
    }

    void check_keys_differ(const std::vector<TreeNode>& keys_and_values) {
        keys_.clear();
        for (std::size_t index = 0; index < keys_and_values.size(); index += 2) {
            keys_.push_back(keys_and_values[index]);
        }
        const auto text = [this](const TreeNode& key) { return tree_.scalar(key); };
        std::ranges::sort(keys_, {},
                          [&](const TreeNode& key) { return std::pair(text(key), key.line); });
        if (const auto twin = std::ranges::adjacent_find(keys_, {}, text); twin != keys_.end()) {
            throw Mistake{twin[1].line,
                          fmt::format("duplicate key `{}`, first on line {}; remove one of them",
                                      shown(*twin), twin->line)};
        }
    }

    Tree& tree_;
    BoundedInput& input_;
    const Limits& limits_;
    Contents contents_;
    std::vector<Collection> open_;
    std::map<YAML::anchor_t, Measured> anchors_;
    std::vector<TreeNode> keys_;
    std::size_t values_ = 0;
};

Tree build(std::string& text, const Limits& limits, Contents contents) {
    Tree tree;
    BoundedInput input(text);
    Builder builder(tree, input, limits, contents);
    try {
        std::istream stream(&input);
        YAML::Parser parser(stream);
        if (parser.HandleNextDocument(builder)) {
            parser.HandleNextDocument(builder);
        }
    } catch (const Builder::Finished&) {
        tree.source = std::move(text);
        return tree;
    } catch (const YAML::Exception& error) {
        throw explain_syntax_error(text, std::max(error.mark.pos, 0), error.msg);
    }
    if (tree.nodes.empty()) {
        tree.nodes.emplace_back();
    }
    tree.source = std::move(text);
    return tree;
}

Tree build_within_look_ahead(std::string text, const Limits& limits, Contents contents) {
    try {
        return build(text, limits, contents);
    } catch (const BoundedInput::Overrun&) {
        text = with_less_look_ahead(text);
    }
    try {
        return build(text, limits, contents);
    } catch (const BoundedInput::Overrun& overrun) {
        throw Mistake{line_of(text, overrun.offset),
                      "a value near here is too long, or nested too deeply"};
    }
}

} // namespace

Tree parse(std::string utf8, std::string_view file_name, const Limits& limits, Contents contents) {
    try {
        if (const std::size_t offset = utf8.find('\0'); offset != std::string::npos) {
            throw Mistake{line_of(utf8, offset), "this is not a text file: it holds a NUL byte"};
        }
        if (contents == Contents::quotable) { // A secret is never changed.
            utf8 = with_ordinary_spaces(std::move(utf8));
        }
        // yaml-cpp lets a quote stay open where the file ends in a line break.
        utf8 += "\n#";
        return build_within_look_ahead(std::move(utf8), limits, contents);
    } catch (const Mistake& mistake) {
        throw std::runtime_error(fmt::format("{}:{}: {}", file_name, mistake.line, mistake.cause));
    }
}

} // namespace raywire::yaml

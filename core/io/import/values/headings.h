#pragma once

#include <QStringList>

#include <optional>

namespace relaylab::detail {

/// A column's heading, ready to be matched with roles. Case, spaces, punctuation and a unit are ignored.
class Heading {
public:
    explicit Heading(const QString& text);

    /// How well the whole heading fits a role: lower is better, and nothing is no fit.
    [[nodiscard]] std::optional<int> rank(const QString& role) const;
    /// Like rank(), but matches single words, as in "parcel_weight_kg". Such a fit ranks after every whole
    /// one.
    [[nodiscard]] std::optional<int> rankByWords(const QString& role) const;
    /// Whether one of its words says that it is not of this role.
    [[nodiscard]] bool rulesOut(const QString& role) const;
    /// Whether the whole heading is known for any role.
    [[nodiscard]] bool isKnown() const;

private:
    [[nodiscard]] bool hasAnyOf(const QStringList& patterns) const;

    QString whole_;
    QStringList words_;
    bool saysDegrees_ = false;
};

QString roleLabel(const QString& role);

/// Counts the known non-ASCII headings in the text. Even one is strong evidence that it was decoded
/// correctly.
int foreignHeadingsIn(const QString& text);

} // namespace relaylab::detail

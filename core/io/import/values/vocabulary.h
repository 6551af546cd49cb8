#pragma once

#include <QStringList>

#include <map>

namespace relaylab::detail {

/// What the cells of a role's column look like.
enum class Values { Text, Ids, Ends, Number, Degrees, Pair, Time, Date };

/// How the column of one role is recognised.
struct Vocabulary {
    const char* label;
    Values values;
    /// Whole headings, without spaces, the most telling first.
    QStringList headings;
    /// Any other heading needs a word of each of these lists. A * stands for any letters, and a word in a
    /// script without spaces may stand anywhere. Accents are ignored.
    std::vector<QStringList> words;
    /// With one of these words, a heading means something else.
    QStringList vetoes;
};

/// By a role's key.
const std::map<QString, Vocabulary>& vocabularies();

} // namespace relaylab::detail

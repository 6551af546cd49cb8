#pragma once

#include "core/io/import/context.h"

#include <QXmlStreamReader>

namespace relaylab::detail {

/// Walks down a user's XML. It refuses entities, deep nesting and a cut-off end, and its errors give the
/// line.
class XmlWalker {
    Q_DECLARE_TR_FUNCTIONS(XmlWalker)

public:
    /// Gets an element's name without its prefix, and may read its attributes and then its text or its
    /// children.
    using Visit = std::function<void(const QString& name)>;

    XmlWalker(const QString& text, std::stop_token stop);

    /// Visits the children of the root, and checks the rest of the file.
    void walk(const Visit& visit);
    void forEachChild(const Visit& visit);
    [[nodiscard]] QString attribute(const char* name) const;
    /// The element's own text, trimmed, without the text of its children.
    QString text();
    /// Refuses a text that is not a number.
    [[nodiscard]] double number(QStringView text) const;
    [[noreturn]] void refuse(const QString& cause) const;

private:
    void advance();

    QXmlStreamReader xml_;
    std::stop_token stop_;
    qint64 linesBefore_ = 0;
    int depth_ = 0;
};

} // namespace relaylab::detail

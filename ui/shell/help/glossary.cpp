#include "ui/shell/help/glossary.h"

#include "core/io/files.h"
#include "core/io/language.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QCollator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace relaylab::ui {

QString glossaryHtml(const QString& sought) {
    const QString language = Language::current();
    const QString english = QStringLiteral("en");
    std::multimap<QString, QString, QCollator> entries{QCollator(QLocale(language))};
    for (const QJsonValueRef listed :
         QJsonDocument::fromJson(readFile(QStringLiteral(":/glossary.json"))).array()) {
        const QJsonValue entry = listed;
        const QString term = entry[u"term"][language].toString();
        const QString inEnglish = entry[u"term"][english].toString();
        const QString meaning = entry[u"meaning"][language].toString();
        if (!(term + u' ' + inEnglish + u' ' + meaning).contains(sought, Qt::CaseInsensitive)) {
            continue;
        }
        // Research papers use the English term, so it stands beside the translation.
        const QString aside = (language == english ? QString() : inEnglish + QStringLiteral(" · ")) +
                              Wording::tr("lesson %1").arg(entry[u"lesson"].toInt());
        entries.emplace(
            term, QStringLiteral(
                      "<p style='font-size:14px'><b>%1</b> &nbsp; <span style='color:%2'>%3</span><br>%4</p>")
                      .arg(term.toHtmlEscaped(), theme().muted.name(), aside.toHtmlEscaped(),
                           meaning.toHtmlEscaped()));
    }
    QString html = "<h1>" + Wording::tr("Glossary") + "</h1>";
    for (const auto& [term, paragraph] : entries) {
        html += paragraph;
    }
    return entries.empty() ? html + Wording::tr("No term contains these words.") : html;
}

} // namespace relaylab::ui

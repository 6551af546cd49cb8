#include "core/io/experiments/agreement.h"

#include "core/io/json_parser.h"
#include "core/io/text.h"

#include <QCoreApplication>
#include <nlohmann/json.hpp>

#include <cmath>
#include <set>

namespace relaylab::detail {
namespace {

class SettingDifferences {
    Q_DECLARE_TR_FUNCTIONS(SettingDifferences)
    using Json = nlohmann::json;

public:
    /// Null stands for a key that is left out.
    void compare(const QString& path, const Json& saved, const Json& wanted) {
        if (saved == wanted) {
            return;
        }
        if (saved.is_object() && wanted.is_object()) {
            compareObjects(path, saved, wanted);
        } else if (!isListOfObjects(saved) || !isListOfObjects(wanted)) {
            compareValues(path, saved, wanted);
        } else if (saved.size() == wanted.size()) {
            compareItems(path, saved, wanted);
        } else {
            found_ << tr("the number of its %1 is %2, not %3").arg(path).arg(saved.size()).arg(wanted.size());
        }
    }

    [[nodiscard]] QString text() const {
        constexpr qsizetype mostNamed = 4;
        QStringList named = found_.mid(0, mostNamed);
        if (found_.size() > mostNamed) {
            named << tr("and more");
        }
        return named.join(QLatin1String("; "));
    }

private:
    static constexpr qsizetype longestValue = 80;

    static bool isListOfObjects(const Json& value) {
        return value.is_array() && (value.empty() || value.front().is_object());
    }

    static QString fullText(const Json& value) {
        return value.is_null() ? tr("the default") : toQString(value.dump());
    }

    static QString shortText(const Json& value) {
        const QString text = fullText(value);
        return text.size() > longestValue ? text.left(longestValue) + u'…' : text;
    }

    void compareObjects(const QString& path, const Json& saved, const Json& wanted) {
        std::set<std::string> keys;
        for (const Json* object : {&saved, &wanted}) {
            for (const auto& item : object->items()) {
                keys.insert(item.key());
            }
        }
        for (const std::string& key : keys) {
            compare(path.isEmpty() ? oneLine(key) : path + u'.' + oneLine(key), saved.value(key, Json()),
                    wanted.value(key, Json()));
        }
    }

    void compareItems(const QString& path, const Json& saved, const Json& wanted) {
        for (std::size_t place = 0; place < saved.size(); ++place) {
            compare(QStringLiteral("%1[%2]").arg(path, QString::number(place)), saved[place], wanted[place]);
        }
    }

    void compareValues(const QString& path, const Json& saved, const Json& wanted) {
        if (saved.is_array() && wanted.is_array() && saved.size() == wanted.size() &&
            fullText(saved).size() > longestValue) {
            compareItems(path, saved, wanted);
        } else if (shortText(saved) == shortText(wanted)) {
            found_ << tr("it differs in %1").arg(path);
        } else {
            found_ << tr("its %1 is %2, not %3").arg(path, shortText(saved), shortText(wanted));
        }
    }

    QStringList found_;
};

nlohmann::json withoutVersions(const QByteArray& definition) {
    nlohmann::json json = parseJson(definition);
    if (json.is_object()) {
        json.erase("relaylab_version");
        json.erase("version"); // follows from the settings
    }
    return json;
}

} // namespace

QString differenceOfSettings(const QByteArray& saved, const QByteArray& wanted) {
    SettingDifferences differences;
    differences.compare({}, withoutVersions(saved), withoutVersions(wanted));
    return differences.text();
}

bool isSameCost(double first, double second) {
    return std::abs(first - second) <= 1e-9 * std::max(std::abs(first), std::abs(second));
}

QString comparedCostText(double cost) {
    return QString::number(cost, 'g', 11);
}

} // namespace relaylab::detail

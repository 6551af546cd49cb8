#include "ui/explore/map/finder.h"

#include "core/io/text.h"
#include "ui/common/wording.h"
#include "ui/toolkit/controls.h"

#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>

namespace relaylab::ui {
namespace {

class Finder : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(Finder)

public:
    Finder(QWidget* parent, const Scenario& scenario) : QDialog(parent), list_(new QListWidget) {
        for (const Point& point : scenario.points) {
            things_.emplace_back(point.name.empty()
                                     ? oneLine(point.id)
                                     : QStringLiteral("%1 (%2)").arg(oneLine(point.name), oneLine(point.id)),
                                 Picked{.points = {point.id}});
        }
        for (int index = 0; index < std::ssize(scenario.zones); ++index) {
            const Zone& zone = scenario.zones[index];
            things_.emplace_back(zoneKindText(zone.kind) + u' ' + oneLine(zone.name),
                                 Picked{.zones = {index}});
        }
        for (const Parcel& parcel : scenario.parcels) {
            things_.emplace_back(tr("Parcel %1").arg(oneLine(parcel.id)), Picked{.parcels = {parcel.id}});
        }
        setWindowTitle(tr("Find"));
        resize(380, 340);
        auto* words = new QLineEdit;
        words->setObjectName("findText");
        words->setPlaceholderText(tr("The name of a point, a zone or a parcel"));
        words->setAccessibleName(words->placeholderText());
        list_->setFocusPolicy(Qt::NoFocus);
        list_->setUniformItemSizes(true);
        QVBoxLayout* column = makeColumn(this, 10);
        column->addWidget(words);
        column->addWidget(list_);
        connect(words, &QLineEdit::textChanged, this, &Finder::filter);
        connect(list_, &QListWidget::itemClicked, this, &QDialog::accept);
        filter({});
    }

    [[nodiscard]] Picked chosen() const {
        return found_.empty() ? Picked() : found_.at(list_->currentRow()).second;
    }

private:
    using Thing = std::pair<QString, Picked>;

    /// Without case or accents, which are hard to type.
    static QString plain(const QString& text) {
        return text.normalized(QString::NormalizationForm_KD).toCaseFolded().removeIf([](QChar character) {
            return character.isMark();
        });
    }

    void filter(const QString& text) {
        const QString wanted = plain(text.trimmed());
        found_ = things_;
        std::erase_if(found_, [&](const Thing& thing) { return !plain(thing.first).contains(wanted); });
        std::stable_partition(found_.begin(), found_.end(),
                              [&](const Thing& thing) { return plain(thing.first).startsWith(wanted); });
        list_->clear();
        for (const auto& [name, picked] : found_) {
            list_->addItem(name);
        }
        list_->setEnabled(!found_.empty());
        if (found_.empty()) {
            list_->addItem(tr("Nothing has such a name."));
        } else {
            list_->setCurrentRow(0);
        }
    }

    void keyPressEvent(QKeyEvent* event) override {
        const int key = event->key();
        if (!found_.empty() && (key == Qt::Key_Up || key == Qt::Key_Down)) {
            list_->setCurrentRow(
                std::clamp(list_->currentRow() + (key == Qt::Key_Up ? -1 : 1), 0, list_->count() - 1));
        } else if (!found_.empty() && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
            accept();
        } else {
            QDialog::keyPressEvent(event);
        }
    }

    QListWidget* list_;
    std::vector<Thing> things_;
    std::vector<Thing> found_;
};

} // namespace

Picked askToFind(QWidget* parent, const Scenario& scenario) {
    Finder finder(parent, scenario);
    return finder.exec() == QDialog::Accepted ? finder.chosen() : Picked();
}

} // namespace relaylab::ui

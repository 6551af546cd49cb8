#include "ui/compare/experiments/sweep_dialog.h"

#include "core/io/experiments/experiment_folder.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/parameter_text.h"
#include "ui/compare/experiments/sweep_names.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QCheckBox>

#include <set>

namespace relaylab::ui {
namespace {

/// A useful default range: around the current value, or the whole of a small range.
std::pair<double, double> suggestedRange(std::string_view key, const Scenario& scenario) {
    static const std::map<std::string_view, std::pair<double, double>> usual{
        {"points", {15, 40}},      {"deadline_hours", {2, 8}}, {"surprises", {0, 4}},
        {"warning_min", {0, 120}}, {"patience", {10, 90}},     {"evaluations", {1000, 9000}}};
    if (const auto found = usual.find(key); found != usual.end()) {
        return found->second;
    }
    const Range range = sweepRange(key);
    if (range.highest <= 1) {
        const double open = range.kind == Range::Kind::AboveLowest ? 0.2 : 0;
        return {std::lerp(range.lowest, range.highest, open), range.highest};
    }
    const Setting* setting = settingNamed(key);
    const double present = setting != nullptr
                               ? setting->get(scenario.ga)
                               : std::ranges::find(parameterFields(), key, &NumberField<Parameters>::key)
                                     ->get(scenario.parameters);
    const auto [low, high] =
        std::minmax({present / 2, present != 0 ? present * 2 : 4 * parameterText(key).step});
    return {std::max(range.lowest, range.kind == Range::Kind::Whole ? std::floor(low) : low),
            std::min(range.highest, high)};
}

/// Check boxes in two columns, for some of a set's possible members.
template <class Member>
class CheckBoxes : public QWidget {
public:
    CheckBoxes(std::set<Member>& chosen, std::function<void()> onChange)
        : chosen_(chosen), onChange_(std::move(onChange)), grid_(new QGridLayout(this)) {
        grid_->setContentsMargins({});
        grid_->setVerticalSpacing(theme().px(4));
        grid_->setColumnStretch(0, 1);
        grid_->setColumnStretch(1, 1);
    }

    void add(Member member, const QString& name, const QString& label) {
        auto* box = new QCheckBox(label);
        box->setObjectName(name);
        box->setChecked(chosen_.contains(member));
        connect(box, &QCheckBox::clicked, this, [this, member](bool isOn) {
            if (isOn) {
                chosen_.insert(member);
            } else {
                chosen_.erase(member);
            }
            onChange_();
        });
        const int place = grid_->count();
        grid_->addWidget(box, place / 2, place % 2);
    }

    /// As a row of a form, with the label beside the first line.
    void addTo(Form& form, const QString& label, const Form::Get<bool>& isShown) {
        const int row = form.grid().rowCount();
        form.grid().addWidget(makeLabel(label), row, 0, Qt::AlignTop);
        form.grid().addWidget(this, row, 1, 1, 2);
        form.showLastRowWhen(isShown);
    }

private:
    std::set<Member>& chosen_;
    std::function<void()> onChange_;
    QGridLayout* grid_;
};

/// The rows for one parameter: a range for a number, and check boxes for a choice or a switch.
class SweptRows {
public:
    /// `suffix` ends the names of its inputs. An empty `key` offers to have no parameter.
    SweptRows(Form& form, const Scenario& open, const QString& label, const std::string& suffix,
              std::string_view key)
        : open_(open), keys_(sweepKeys()) {
        QStringList titles;
        std::ranges::transform(keys_, std::back_inserter(titles), sweepTitle);
        if (key.empty()) {
            keys_.insert(keys_.begin(), key);
            titles.prepend(Wording::tr("None"));
        }
        choose(key);
        form.addChoice(("parameter" + suffix).c_str(), label, titles,
                       [this] { return static_cast<int>(std::ranges::find(keys_, key_) - keys_.begin()); },
                       [this, &form](int index) {
                           choose(keys_.at(index));
                           form.refresh();
                       });
        const auto addNumber = [&](const char* name, const QString& text, Range range, double& value) {
            form.addNumber((name + suffix).c_str(), text, {}, range, 1, [&value] { return value; },
                           [&value, &form](double entered) {
                               value = entered;
                               form.refresh();
                           });
            form.showLastRowWhen([this] { return !key_.empty() && everyValueOf(key_).empty(); });
        };
        addNumber("first", Wording::tr("First value"), limits::anySign, range_.first);
        addNumber("last", Wording::tr("Last value"), limits::anySign, range_.second);
        addNumber("steps", Wording::tr("Values"), {1, Experiment::mostValues, Range::Kind::Whole}, steps_);
        for (const Setting& setting : allSettings()) {
            if (!setting.words.empty()) {
                addWords(form, setting, suffix);
            }
        }
    }

    [[nodiscard]] std::string key() const { return std::string(key_); }
    [[nodiscard]] std::vector<double> values() const {
        if (const auto words = words_.find(key_); words != words_.end()) {
            return {words->second.begin(), words->second.end()};
        }
        return key_.empty() ? std::vector<double>()
                            : evenlySpaced(key_, range_.first, range_.second, qRound(steps_));
    }

private:
    void choose(std::string_view key) {
        key_ = key;
        if (!key.empty() && everyValueOf(key).empty()) {
            range_ = suggestedRange(key, open_);
        }
    }

    void addWords(Form& form, const Setting& setting, const std::string& suffix) {
        std::set<double>& chosen = words_[setting.key];
        auto* boxes = new CheckBoxes(chosen, [&form] { form.refresh(); });
        for (const double value : everyValueOf(setting.key)) {
            chosen.insert(value);
            boxes->add(value,
                       toQString(std::string(setting.key) + suffix) + u'=' + sweptWord(setting.key, value),
                       sweptName(setting.key, value));
        }
        boxes->addTo(form, Wording::tr("Values"), [this, key = setting.key] { return key_ == key; });
    }

    const Scenario& open_;
    std::vector<std::string_view> keys_;
    std::string_view key_;
    std::pair<double, double> range_;
    double steps_ = 5;
    std::map<std::string_view, std::set<double>> words_;
};

} // namespace

void addRepeats(Form& form, Experiment& experiment) {
    form.addNumber("repeats", Wording::tr("Repeats"), Wording::tr("for each value"), Experiment::repeatRange,
                   5, experiment.repeats);
    form.addNumber("seed", Wording::tr("Seed"), {}, {0, 1e9, Range::Kind::Whole}, 1, experiment.seed);
}

std::optional<Experiment> askForSweep(QWidget* parent, const Scenario& open) {
    int chosenSource = open.parcels.empty() ? 1 : 0;
    std::set<Planner> planners{Planner::Paper, Planner::Exact};
    Experiment experiment{.repeats = 10};

    FormDialog dialog(parent, Wording::tr("Sweep a parameter"));
    dialog.layout()->setSizeConstraint(QLayout::SetFixedSize); // it shrinks again as rows go
    Form& form = dialog.form();
    form.grid().setColumnMinimumWidth(1, theme().px(340));
    const SweptRows first(form, open, Wording::tr("Parameter"), "", "mutation");
    const SweptRows second(form, open, Wording::tr("Second parameter"), "2", {});
    // Values that a parameter forces are derived and not stored, so they revert when another parameter is
    // chosen.
    const auto source = [&] {
        return std::max(chosenSource, needsGenerator(first.key()) || needsGenerator(second.key()) ? 1 : 0);
    };
    std::optional<int> chosenSurprises;
    const auto surprises = [&] {
        constexpr int usual = 3;
        return chosenSurprises.value_or(needsSurprises(first.key()) || needsSurprises(second.key()) ? usual
                                                                                                    : 0);
    };
    form.addChoice("source", Wording::tr("Run on"),
                   {Wording::tr("The open scenario"), Wording::tr("Generated cities"),
                    Wording::tr("Generated, with random flows")},
                   source, [&](int index) {
                       chosenSource = index;
                       form.refresh();
                   });
    form.addNumber("surprises", Wording::tr("Surprises"), Wording::tr("in each city"),
                   GeneratorSettings::surpriseRange, 1, surprises,
                   [&](double count) { chosenSurprises = static_cast<int>(count); });
    form.showLastRowWhen(
        [&] { return source() > 0 && first.key() != "surprises" && second.key() != "surprises"; });
    addRepeats(form, experiment);
    auto* boxes = new CheckBoxes(planners, [&] { form.refresh(); });
    for (const Planner planner : allPlanners()) {
        boxes->add(planner, toQString(nameOf(planner)), plannerText(planner));
    }
    boxes->addTo(form, Wording::tr("Planners"), [] { return true; });

    const auto takeChoices = [&] {
        experiment.sweeps = {{first.key(), first.values(), second.key(), second.values()}};
        experiment.planners.assign(planners.begin(), planners.end());
    };
    QLabel* unread = makeParagraph({}, "alert");
    unread->setObjectName("unreadSettings");
    QLabel* needed = makeLabel({}, "muted");
    needed->setObjectName("repeatsNeeded");
    form.addWide(needed);
    form.addWide(unread);
    form.onRefresh([&] {
        takeChoices();
        const int tests = valueTestCount(experiment, 0);
        needed->setText(
            tests > 0
                ? Wording::tr("The tests between values may need %1 repeats or more to find a difference.")
                      .arg(leastRepeatsFor(tests))
                : QString());
        unread->setText(unreadSettingsText(experiment, wordingOfWindow()));
        unread->setVisible(!unread->text().isEmpty());
    });
    const bool isAccepted = dialog.ask([&] {
        takeChoices();
        experiment.base = source() == 0 ? open : Scenario{.parameters = open.parameters, .ga = open.ga};
        experiment.generator =
            source() == 0
                ? std::nullopt
                : std::optional(GeneratorSettings{
                      .parcels = 5, .flows = static_cast<FlowModel>(source() - 1), .surprises = surprises()});
        return faultOf(experiment);
    });
    return isAccepted ? std::optional(experiment) : std::nullopt;
}

} // namespace relaylab::ui

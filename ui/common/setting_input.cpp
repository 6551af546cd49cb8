#include "ui/common/setting_input.h"

#include "ui/common/parameter_text.h"
#include "ui/toolkit/theme.h"

#include <QCheckBox>

namespace relaylab::ui {

QWidget* addSetting(Form& form, const Setting& setting, const Form::Get<double>& get,
                    const Form::Set<double>& set, bool showsUnit) {
    const ParameterText text = parameterText(setting.key);
    const std::string name(setting.key);
    QWidget* input = nullptr;
    if (setting.kind == Setting::Kind::Switch) {
        input = form.addSwitch(
            name.c_str(), text.name, [get] { return get() != 0; }, [set](bool isOn) { set(isOn ? 1 : 0); });
    } else if (setting.kind == Setting::Kind::Choice) {
        input = form.addChoice(
            name.c_str(), text.name, valueNames(setting), [get] { return static_cast<int>(get()); }, set);
    } else {
        input = form.addNumber(name.c_str(), text.name, showsUnit ? text.unit : QString(), setting.range,
                               text.step, get, set);
    }
    const bool isNumber = setting.kind == Setting::Kind::Number;
    input->setToolTip(isNumber ? toolTipOf(text, setting.range, setting.get({})) : toolTipOf(text));
    if (showsUnit && isNumber) {
        addResetButton(form, *input, setting.get({}), get, set);
    }
    return input;
}

void addResetButton(Form& form, const QWidget& input, double usual, const Form::Get<double>& get,
                    const Form::Set<double>& set) {
    constexpr int column = 4;
    QToolButton* button =
        makeIconButton(qPrintable("reset:" + input.objectName()), Glyph::Reset,
                       Form::tr("Reset %1").arg(input.accessibleName()), [=] { set(usual); });
    form.grid().setColumnMinimumWidth(column, theme().px(26));
    form.grid().addWidget(button, form.grid().rowCount() - 1, column);
    form.onRefresh([=] { button->setVisible(get() != usual); });
}

} // namespace relaylab::ui

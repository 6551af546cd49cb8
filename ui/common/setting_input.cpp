#include "ui/common/setting_input.h"

#include "ui/common/parameter_text.h"
#include "ui/toolkit/format.h"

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
    input->setToolTip(literalToolTip(text.source + u'\n' + text.explanation));
    return input;
}

} // namespace relaylab::ui

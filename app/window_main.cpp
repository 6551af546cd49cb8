#include "app/common/process.h"
#include "core/io/file_error.h"
#include "ui/shell/launch.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QRegularExpression>

#include <iostream>

namespace {

using relaylab::FileError;

struct Main {
    Q_DECLARE_TR_FUNCTIONS(Main)
};

relaylab::ui::LaunchOptions readOptions(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Main::tr("Shows how a parcel is relayed across a city by vehicles and drones."));
    const QCommandLineOption help({"h", "help"}, Main::tr("Print this help."));
    const QCommandLineOption version("version", Main::tr("Print the version."));
    const QCommandLineOption language("lang", Main::tr("The language, instead of the system's."), "en|zh_CN");
    const QCommandLineOption size("size", Main::tr("The window's size in pixels."), "WxH");
    const QCommandLineOption screenshot("screenshot",
                                        Main::tr("Plan, save a picture of the window, and exit."), "OUT.png");
    const QCommandLineOption figure(
        "export", Main::tr("Plan, save the map as .png, .svg, .pdf or .gif, and exit."), "OUT");
    const QCommandLineOption view("view", Main::tr("The view to open in."), "explore|inspect|present");
    const QCommandLineOption step(
        "step", Main::tr("The lesson's step, from 1. For a scenario, that step of breeding."), "N");
    parser.addOptions({help, version, language, view, step, size, screenshot, figure});
    parser.addPositionalArgument(
        "FILE", Main::tr("A scenario, a lesson or an OpenStreetMap extract to open."), "[FILE]");
    if (!parser.parse(arguments) || parser.positionalArguments().size() > 1) {
        throw FileError(parser.errorText().isEmpty() ? Main::tr("only one file can be opened.")
                                                     : parser.errorText());
    }
    if (parser.isSet(help)) {
        parser.showHelp();
    }
    if (parser.isSet(version)) {
        parser.showVersion();
    }
    relaylab::ui::LaunchOptions options{parser.positionalArguments().value(0),
                                        parser.value(language),
                                        {},
                                        parser.value(screenshot),
                                        parser.value(figure)};
    if (parser.isSet(language) && options.language != "en" && options.language != "zh_CN") {
        throw FileError(Main::tr("--lang is \"%1\": it must be en or zh_CN.").arg(options.language));
    }
    if (parser.isSet(view)) {
        const auto index = QStringList{"explore", "inspect", "present"}.indexOf(parser.value(view));
        if (index < 0) {
            throw FileError(Main::tr("--view is \"%1\": it must be explore, inspect or present.")
                                .arg(parser.value(view)));
        }
        options.stage = static_cast<relaylab::ui::Stage>(index);
    }
    if (parser.isSet(step)) {
        options.step = parser.value(step).toInt();
        if (options.step < 1) {
            throw FileError(
                Main::tr("--step is \"%1\": it must be a whole number from 1 up.").arg(parser.value(step)));
        }
    }
    if (parser.isSet(size)) {
        const QRegularExpressionMatch match =
            QRegularExpression("^([1-9]\\d{2,3})[xX×]([1-9]\\d{2,3})$").match(parser.value(size));
        if (!match.hasMatch()) {
            throw FileError(
                Main::tr("--size is \"%1\": it must be like 1366x768, with each side from 100 to 9999.")
                    .arg(parser.value(size)));
        }
        options.size = QSize(match.captured(1).toInt(), match.captured(2).toInt());
    }
    return options;
}

/// Help, the version and a screenshot work without a display. Qt would abort for the lack of one.
void allowForNoDisplay([[maybe_unused]] const std::vector<std::string_view>& arguments) {
#ifdef Q_OS_LINUX
    const bool needsNone = std::ranges::any_of(arguments, [](std::string_view word) {
        return word == "-h" || word == "--help" || word == "--version" || word.starts_with("--screenshot") ||
               word.starts_with("--export");
    });
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty)) {
        if (!needsNone) {
            throw FileError(Main::tr("there is no display. Use --screenshot, or relaylab-cli."));
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
#endif
}

} // namespace

int main(int argc, char** argv) {
    try {
        allowForNoDisplay({argv, argv + argc});
        const QApplication application(argc, argv);
        relaylab::prepareProcess();
        QApplication::setDesktopFileName(QStringLiteral("relaylab"));
        return relaylab::ui::launch(readOptions(QApplication::arguments()));
    } catch (const FileError& error) {
        std::cerr << "relaylab: " << error.what() << '\n';
        return relaylab::exitBadInput;
    }
}

#include "ui/exchange/animations.h"

#include "core/io/file_error.h"
#include "core/io/text.h"
#include "ui/common/step_words.h"
#include "ui/exchange/gif_writer.h"
#include "ui/toolkit/format.h"

#include <QScopeGuard>

namespace relaylab::ui {
namespace {

/// Early generations change the most, so they get the most frames.
std::vector<int> generationsToShow(int last) {
    constexpr int frames = 60;
    std::set<int> generations;
    for (int frame = 0; frame <= frames; ++frame) {
        generations.insert(qRound(last * std::pow(1.0 * frame / frames, 2)));
    }
    return {generations.begin(), generations.end()};
}

void showSearch(MapCanvas& canvas) {
    const Results& results = canvas.workspace.results();
    const LiveRun& run = canvas.workspace.planning.run();
    const Outlook* again = results.replanning();
    canvas.showTime(again != nullptr ? again->since : results.parcel()->release);
    canvas.caption =
        (run.isGa() ? Wording::tr("Generation %1 · cost %2") : Wording::tr("Evaluation %1 · cost %2"))
            .arg(placeInRun(run, canvas.workspace.playback.generation()).now,
                 canvas.route.legs.empty() ? absentText() : fixed(canvas.route.cost()));
}

} // namespace

bool canAnimate(const Workspace& workspace, Animation animation) {
    return animation == Animation::Route ? workspace.playback.arrival() > 0
                                         : workspace.playback.lastReachable() >= 0 &&
                                               (workspace.planning.run().hasLanded() ||
                                                workspace.playback.state() == Playback::State::Stopped);
}

QByteArray renderAnimation(Workspace& workspace, const MapView& map, Animation animation,
                           const std::function<bool(double)>& goOn) {
    Playback& playback = workspace.playback;
    workspace.clock.pause();
    const int cursor =
        playback.generation() < 0 ? workspace.planning.run().lastStep() : playback.generation();
    playback.seek(animation == Animation::Route && workspace.results().isSurprising
                      ? workspace.planning.run().lastStep()
                      : cursor);
    const auto restore = qScopeGuard([&] { playback.seek(cursor); });

    const bool isRoute = animation == Animation::Route;
    const bool isGa = workspace.planning.run().isGa();
    const std::vector<int> generations = generationsToShow(playback.lastReachable());
    const int frames = isRoute ? 150 : static_cast<int>(generations.size());
    const Minute release = workspace.results().parcel()->release;
    const Minute arrival = std::max(release, playback.arrival());
    const QSize size = map.size().scaled(880, 620, Qt::KeepAspectRatio);
    const auto paint = [&](int frame) {
        QImage image(size, QImage::Format_RGB32);
        map.paintFrame(image, size, [&](MapCanvas& canvas) {
            canvas.showsCloud = !isRoute;
            canvas.showsSelection = false; // an animation has no preview in which to notice it
            if (isRoute) {
                canvas.showTime(release + (arrival - release) * frame / (frames - 1.0));
                canvas.caption = clockText(static_cast<Minute>(canvas.time));
            } else {
                showSearch(canvas);
            }
        });
        return image;
    };

    GifWriter writer({paint(0), paint(frames / 30), paint(frames / 3), paint(frames * 5 / 6)});
    for (int frame = 0; frame < frames; ++frame) {
        if (!isRoute) {
            playback.seek(generations[frame]);
        }
        do {
            if (!goOn(1.0 * frame / frames)) {
                return {};
            }
        } while (!isRoute && playback.isReplaying());
        if (!isRoute && isGa &&
            (!playback.replayed() || playback.replayed()->summary.generation != generations[frame])) {
            throw FileError(Wording::tr("Generation %1 could not be run again.").arg(generations[frame]));
        }
        const int usualDelay = isRoute ? 6 : 14;
        writer.add(paint(frame), frame + 1 < frames ? usualDelay : 150);
    }
    return writer.finish();
}

} // namespace relaylab::ui

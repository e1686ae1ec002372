#include "tests/pictures/studio.h"

#include "ui/dialogs/gallery.h"
#include "ui/panels/room_table.h"

#include <QApplication>
#include <QListWidget>
#include <QPainter>
#include <QProcess>

namespace rectiplan::pictures {
namespace {

constexpr int longestWait = 60'000;

/// Thumbnails and previews arrive from other threads, and nothing signals the last of them.
QImage grabAtRest(QWidget& widget) {
    QImage earlier;
    QImage now = widget.grab().toImage();
    while (now != earlier) {
        QTest::qWait(150);
        earlier = std::exchange(now, widget.grab().toImage());
    }
    return now.convertToFormat(QImage::Format_RGB32);
}

void waitUntil(const std::function<bool()>& condition) {
    QVERIFY(QTest::qWaitFor(condition, longestWait));
}

/// Cuts the empty paper away, but for a margin.
QImage trimmed(const QImage& image) {
    constexpr int margin = 12;
    QRect used;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixel(x, y) != image.pixel(0, 0)) {
                used |= QRect(x, y, 1, 1);
            }
        }
    }
    return image.copy(used.adjusted(-margin, -margin, margin, margin) & image.rect());
}

} // namespace

Studio::Studio() {
    workspace().preferences.set(ui::Preference::Animate, true); // The Morph slider is hidden without it.
    resize(1100, 580);
}

QString Studio::example(const QString& name) {
    return PROJECT_FOLDER "/resources/examples/" + name + ".rectiplan";
}

QString Studio::input(const QString& file) {
    return PROJECT_FOLDER "/tests/pictures/inputs/" + file;
}

void Studio::resize(int width, int height) {
    window().resize(width, height);
    settle();
}

void Studio::open(const QString& file) {
    window().files().open(file);
    waitUntil([this] { return !plan().vertices.empty(); });
    settle();
}

void Studio::select(const std::string& vertexOrBubble) {
    document().select({testing::findVertex(plan(), vertexOrBubble)});
    settle();
}

void Studio::selectRoomAt(Point inSketch) {
    document().select({document().sketch().roomAt(inSketch)});
    settle();
}

void Studio::restOn(const QString& buttonText) {
    QVERIFY2(button(buttonText) != nullptr, qPrintable(buttonText));
    QEnterEvent enter({5, 5}, {5, 5}, {5, 5});
    button(buttonText)->setAttribute(Qt::WA_UnderMouse);
    QApplication::sendEvent(button(buttonText), &enter);
    settle();
}

void Studio::pointAway() {
    QEvent leave(QEvent::Leave);
    QApplication::sendEvent(&sketch(), &leave);
    QApplication::sendEvent(&floorplan(), &leave);
    sketch().setFocus();
    settle();
}

void Studio::awaitTheGlide() {
    // A floorplan that the Morph slider holds counts as animating, but stands still.
    waitUntil([this] { return !floorplan().animating() || floorplan().morphShare() < 1; });
}

void Studio::clickFloorplan(Point p) {
    awaitTheGlide();
    const QPoint pixel = floorplan().view().toScreen(p).toPoint();
    moveTo(&floorplan(), pixel);
    QTest::mouseClick(&floorplan(), Qt::LeftButton, {}, pixel);
    settle();
}

void Studio::showStep(Topic topic, const std::string& words) {
    ui::Teacher& teacher = workspace().teacher;
    teacher.open(topic);
    settle();
    const std::vector<Lesson::Step>& steps = teacher.lesson().steps;
    const auto found = std::ranges::find_if(
        steps, [&](const Lesson::Step& step) { return step.sentence.find(words) != std::string::npos; });
    QVERIFY2(found != steps.end(), words.c_str());
    teacher.goTo(static_cast<std::size_t>(found - steps.begin()));
}

void Studio::expect(const QString& words) {
    QVERIFY2(labels().contains(words), qPrintable(labels().simplified()));
}

QImage Studio::grabAround(const std::vector<QWidget*>& parts) {
    settle();
    awaitTheGlide();
    QImage image = grabAtRest(window());
    if (QWidget* menu = QApplication::activePopupWidget()) {
        QPainter(&image).drawPixmap(window().mapFromGlobal(menu->pos()), menu->grab());
        menu->close();
    }
    QRect area;
    for (const QWidget* part : parts) {
        area |= QRect(part->mapTo(&window(), QPoint()), part->size());
    }
    return image.copy(area);
}

QImage Studio::wholeWindow() {
    return grabAround({&window()});
}

QImage Studio::workArea() {
    return grabAround({window().centralWidget()});
}

QImage Studio::panes() {
    return grabAround({sketch().parentWidget(), floorplan().parentWidget()});
}

QImage Studio::floorplanAndPanel() {
    return grabAround({floorplan().parentWidget(), find<QWidget>("side")});
}

QImage Studio::roomTable() {
    return grabAround({find<ui::RoomTable>()});
}

QImage Studio::sketchAlone() {
    return trimmed(grabAround({&sketch()}));
}

QImage Studio::floorplanAlone() {
    return trimmed(grabAround({&floorplan()}));
}

QImage Studio::dialog(const std::function<void()>& start, const std::function<void(QWidget&)>& prepare,
                      const std::function<bool(QWidget&)>& ready) {
    QImage image;
    onDialog([&](QWidget* shown) {
        prepare(*shown);
        waitUntil([&] { return ready(*shown); });
        image = grabAtRest(*shown);
        shown->close();
    });
    start();
    waitUntil([&] { return !image.isNull(); });
    return image;
}

QImage Studio::gallery(QSize size) {
    trigger(ActionId::Gallery);
    auto* shown = find<ui::Gallery>();
    if (shown == nullptr) {
        return {};
    }
    shown->resize(size);
    waitUntil([shown] { return shown->findChild<QListWidget*>()->count() > 1; });
    return grabAtRest(*shown);
}

QImage Studio::drawn(const QString& file, int width, const QStringList& options) {
    const QString output = path("drawn.png");
    QFile::remove(output);
    QProcess program;
    program.start(RECTIPLAN_PROGRAM,
                  QStringList{"draw", file, "-o", output, "--width", QString::number(width)} + options);
    program.waitForFinished(longestWait);
    const QImage image(output);
    if (image.isNull()) {
        QTest::qFail(program.readAllStandardError().constData(), __FILE__, __LINE__);
    }
    return image;
}

QImage sideBySide(const std::vector<Captioned>& parts) {
    constexpr int gap = 16;
    constexpr int captionHeight = 34;
    int width = gap;
    int tallest = 0;
    for (const Captioned& part : parts) {
        width += part.image.width() + gap;
        tallest = std::max(tallest, part.image.height());
    }
    QImage row(width, gap + tallest + captionHeight, QImage::Format_RGB32);
    row.fill(Qt::white);
    QPainter painter(&row);
    painter.setPen(QColor(0x24292F));
    int left = gap;
    for (const auto& [caption, image] : parts) {
        painter.drawImage(left, gap + (tallest - image.height()) / 2, image);
        painter.drawText(QRect(left - gap, gap + tallest, image.width() + 2 * gap, captionHeight),
                         Qt::AlignCenter, caption);
        left += image.width() + gap;
    }
    return row;
}

} // namespace rectiplan::pictures

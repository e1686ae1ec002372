// Names as the window and the exports show them, and scans to trace over.
#include "tests/support/checks.h"
#include "tests/support/imports.h"
#include "tests/ui/driver.h"
#include "ui/export/page.h"
#include "ui/export/svg_surface.h"
#include "ui/paint/backdrop.h"
#include "ui/paint/painter_surface.h"

#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

QImage paintedText(const QString& text) {
    QImage image(300, 80, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    ui::PainterSurface(painter, true).text({10, 40}, text, {Qt::black, 40, false, false, Qt::AlignLeft});
    return image;
}

Plan twoImportedRooms() {
    return loadBytes(R"(graph { Hall [pos="0,0"]; Den [pos="100,30"]; Hall -- Den })", "dot",
                     {PlanKind::Rooms})
        .plan;
}

} // namespace

class NamesTest : public QObject {
    Q_OBJECT

private slots:
    void arabicLettersJoin() {
        // Three times beh, and its initial, medial and final forms.
        QCOMPARE(paintedText("\u0628\u0628\u0628"), paintedText("\uFE91\uFE92\uFE90"));
    }

    void bracketsFaceTheirHebrew() {
        // What closes a bracket lies at the left, and looks like one that opens in Latin.
        const QRect bracket(0, 0, 10 + static_cast<int>(ui::textWidth("(", 40, false)) - 1, 80);
        const auto inkAtLeftOfMiddle = [&](const QImage& image) {
            const auto firstInk = [&](int y) {
                int x = 0;
                while (x < bracket.width() && qGray(image.pixel(x, y)) > 128) {
                    ++x;
                }
                return x;
            };
            return firstInk(42) < firstInk(28);
        };
        QVERIFY(!inkAtLeftOfMiddle(paintedText(")")));
        QVERIFY(inkAtLeftOfMiddle(paintedText("\u05D0 (\u05D1)")));
    }

    void svgSaysWhichWayATextRuns() {
        ui::SvgSurface surface({100, 100}, {10, 10});
        surface.text({}, "\u05D0 2", {Qt::black, 10, false, false, Qt::AlignLeft});
        const std::string svg = surface.finish().toStdString();
        VERIFY_SAYS(svg, "direction=\"rtl\" text-anchor=\"end\"");
        VERIFY_SAYS(svg, ">\u05D0 2</text>");
    }

    void anImportedRoomShowsItsName() {
        Driver driver;
        driver.load(twoImportedRooms());
        driver.click(driver.vertex("Den"));
        QCOMPARE(driver.find<QLineEdit>("Name")->text(), "Den");
        driver.click(driver.vertex("Hall"), Qt::ShiftModifier);
        QCOMPARE(driver.find<QLineEdit>("Name")->placeholderText(), "mixed");
    }

    void faultyLinksStopAtTheBubbles() {
        Driver driver;
        driver.load(twoImportedRooms());
        Reason reason;
        reason.kind = ReasonKind::NotPlanar;
        reason.edges = {{VertexIndex(0), VertexIndex(1)}};
        const auto picture = [&](std::vector<Reason> reasons) {
            const ui::Page page(driver.document().shown(), nullptr, {.content = ui::Content::SketchOnly},
                                std::move(reasons));
            return QString::fromUtf8(page.svg());
        };
        const QString svg = picture({reason});
        const auto lengthOfLastLine = [](const QString& text) {
            const auto ends =
                QRegularExpression("M(.*?),(.*?)L(.*?),(.*?)\"").match(text, text.lastIndexOf("d=\"M"));
            return std::hypot(ends.captured(1).toDouble() - ends.captured(3).toDouble(),
                              ends.captured(2).toDouble() - ends.captured(4).toDouble());
        };
        const double radius = QRegularExpression(" r=\"(.*?)\"").match(svg).captured(1).toDouble();
        QVERIFY(radius > 10);
        QVERIFY(std::abs(lengthOfLastLine(picture({})) - lengthOfLastLine(svg) - 2 * radius) < 5);
    }

    void aGreyScanAt600DpiCanBeTraced() {
        const QTemporaryDir folder;
        QImage scan(4961, 7016, QImage::Format_Grayscale8);
        scan.fill(200);
        QVERIFY(scan.save(folder.filePath("scan.png"), "PNG", 80));
        const QImage kept = ui::imageOf(ui::backdropFrom(folder.filePath("scan.png"), 0, {{0, 0}, {1, 1}}));
        QCOMPARE(kept.size(), QSize(2121, 3000));
        QCOMPARE(qGray(kept.pixel(100, 100)), 200);
    }
};

QTEST_MAIN(NamesTest)
#include "names_test.moc"

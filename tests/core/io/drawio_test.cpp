// Bubble diagrams and floor plans from draw.io.
#include "core/base/numbers.h"
#include "tests/support/checks.h"
#include "tests/support/imports.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// Writes the cells of a page. A shape's id is its label, unless the label starts with "id=".
class DrawnPage {
public:
    DrawnPage& box(const std::string& label, std::array<double, 4> place, const std::string& style = {},
                   const std::string& parent = "1") {
        const std::size_t equals = label.find('=');
        const std::string id =
            label.empty() ? "c" + std::to_string(cells_.size()) : escaped(label.substr(0, equals));
        return raw("<mxCell id='" + id + "' value='" + escaped(label.substr(equals + 1)) +
                   "' style='html=1;" + style + "' vertex='1' parent='" + parent + "'><mxGeometry x='" +
                   numberText(place[0]) + "' y='" + numberText(place[1]) + "' width='" +
                   numberText(place[2]) + "' height='" + numberText(place[3]) + "'/></mxCell>");
    }
    DrawnPage& text(const std::string& label, double x, double y, const std::string& parent = "1") {
        return box(label, {x - 30, y - 10, 60, 20}, "text;", parent);
    }
    DrawnPage& stencil(const std::string& name, std::array<double, 4> place) {
        return box("", place, "shape=mxgraph.floorplan." + name);
    }
    DrawnPage& line(const std::string& from, const std::string& to, const std::string& style = {}) {
        return raw("<mxCell id='" + from + to + "' edge='1' parent='1' source='" + from + "' target='" + to +
                   "' style='" + style + "'/>");
    }
    /// Through these points, and glued to nothing.
    DrawnPage& stroke(const std::vector<Point>& points, const std::string& style = "endArrow=none") {
        const auto pointAs = [](Point p, const std::string& role) {
            return "<mxPoint x='" + numberText(p.x) + "' y='" + numberText(p.y) + "' as='" + role + "'/>";
        };
        raw("<mxCell edge='1' parent='1' style='" + style + "'><mxGeometry>" +
            pointAs(points.front(), "sourcePoint") + pointAs(points.back(), "targetPoint") +
            "<Array as='points'>");
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            raw(pointAs(points[i], ""));
        }
        return raw("</Array></mxGeometry></mxCell>");
    }
    DrawnPage& raw(const std::string& xml) {
        cells_ += xml;
        return *this;
    }

    std::string model() const {
        return "<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>" + cells_ +
               "</root></mxGraphModel>";
    }
    QString outcome() const { return QString::fromStdString(outcomeOf(model(), "drawio")); }
    std::string notes() const {
        std::string all;
        for (const std::string& note : loadBytes(model(), "drawio").notes) {
            all += note;
        }
        return all;
    }
    static std::string escaped(const std::string& text) {
        return QString::fromStdString(text).toHtmlEscaped().toStdString();
    }

private:
    std::string cells_;
};

DrawnPage twoBubbles() {
    return DrawnPage().box("A", {0, 0, 80, 80}, "ellipse").box("B", {200, 0, 80, 80}, "ellipse");
}

DrawnPage threeBoxes() {
    return DrawnPage()
        .box("Hall", {0, 0, 80, 200})
        .box("Lounge", {80, 0, 200, 120})
        .box("Galley", {80, 120, 200, 80});
}

constexpr const char* threeBoxesRead = "Hall Lounge Galley | Hall-Lounge Hall-Galley Lounge-Galley";

} // namespace

class DrawIoTest : public QObject {
    Q_OBJECT

private slots:
    void shapesThatTouchAreAdjacent() {
        QCOMPARE(threeBoxes().outcome(), threeBoxesRead);
        VERIFY_SAYS(threeBoxes().notes(), "3 pairs of rooms that touch");
        QCOMPARE(threeBoxes().line("Hall", "Galley", "dashed=1").outcome(),
                 "Hall Lounge Galley | Hall-Lounge Lounge-Galley Hall~Galley");
        const auto beside = [](std::array<double, 4> place, const std::string& style = {}) {
            return DrawnPage().box("A", {0, 0, 100, 100}, style).box("B", place, style).outcome().mid(5);
        };
        QCOMPARE(beside({101.5, 20, 100, 100}), " A-B");
        QCOMPARE(beside({90, 20, 100, 100}), " A-B");
        QCOMPARE(beside({110, 0, 100, 100}), " A-B");
        QCOMPARE(beside({120, 0, 100, 100}), "");
        QCOMPARE(beside({100, 100, 100, 100}), "");
        QCOMPARE(beside({0, 0, 100, 100}), "");
        QCOMPARE(beside({70, 70, 100, 100}, "ellipse"), " A-B");
        QCOMPARE(beside({90, 90, 100, 100}, "ellipse"), "");
        QCOMPARE(beside({20, 30, 200, 40}, "rotation=90"), " A-B");
        QCOMPARE(beside({100, 30, 200, 40}, "rotation=-90"), "");
    }

    void aSmallBoxBetweenTwoRoomsIsADoor() {
        DrawnPage page;
        page.box("A", {0, 0, 100, 100})
            .box("B", {140, 0, 100, 100})
            .box("C", {0, 140, 100, 100})
            .box("door 1", {100, 30, 40, 30});
        QCOMPARE(page.box("", {30, 100, 30, 40}).box("", {0, 0, 100, 20}).outcome(), "A B C | A-B A-C");
    }

    void aTextOnFurnitureNamesNoRoom() {
        DrawnPage page;
        page.box("", {0, 0, 400, 300})
            .stencil("dresser", {0, 0, 100, 60})
            .text("Schrank", 50, 30)
            .text("Kammer", 200, 200);
        QCOMPARE(page.outcome(), "Kammer |");
    }

    void framesAndFurnitureAreNoRooms() {
        for (const char* title : {"Entry level", "Office", ""}) {
            QCOMPARE(threeBoxes().box(title, {-40, -60, 380, 320}).outcome(), threeBoxesRead);
        }
        QCOMPARE(twoBubbles().line("A", "B").box("Living", {-200, -200, 900, 900}).outcome(), "A B | A-B");
        QCOMPARE(DrawnPage()
                     .box("Entry level", {-50, -50, 400, 400})
                     .box("Bed", {0, 0, 100, 100})
                     .box("Toilet", {100, 0, 50, 100})
                     .outcome(),
                 "Bed Toilet | Bed-Toilet");
        QCOMPARE(threeBoxes().box("", {-40, -60, 380, 320}).text("Office", 100, -30).outcome(),
                 threeBoxesRead);
        DrawnPage furnished =
            threeBoxes().box("Sofa", {100, 5, 90, 30}).box("Dining table", {190, 5, 80, 60});
        furnished.box("Door", {70, 130, 20, 40})
            .stencil("doorLeft", {80, 60, 40, 40})
            .box("Ask Jo", {300, 0, 80, 80}, "shape=note");
        QCOMPARE(furnished.outcome(), threeBoxesRead);
        VERIFY_SAYS(furnished.notes(), "\"Sofa\", \"Dining table\" and \"Door\"");
        QCOMPARE(threeBoxes().box("Pantry", {240, 160, 40, 40}).outcome(),
                 "Hall Lounge Galley Pantry | Hall-Lounge Hall-Galley Lounge-Galley Galley-Pantry");
    }

    void theFurnitureOfOneRoomIsNoPlan() {
        DrawnPage page;
        page.box("", {0, 0, 400, 400}).box("Sofa", {0, 0, 200, 80}).box("Lamp", {200, 0, 40, 40});
        VERIFY_SAYS(page.box("Bed", {0, 200, 200, 140}).outcome().toStdString(),
                    "!This floor plan is drawn with");
        QCOMPARE(DrawnPage().box("Hall", {0, 0, 80, 80}).box("Help desk", {80, 0, 80, 80}).outcome(),
                 "Hall Help desk | Hall-Help desk");
    }

    void textsNameTheBoxesUnderThem() {
        DrawnPage page;
        page.box("", {0, 0, 400, 300})
            .text("sink", 50, 20)
            .text("Galley<br>4 \u00D7 3 m<br>11.5 m\u00B2 (3.5 tsubo)", 200, 150);
        page.box("g=", {400, 0, 200, 300}, "group")
            .box("", {0, 0, 200, 300}, "", "g")
            .text("Den", 100, 150, "g");
        page.box("Bed", {0, 300, 300, 300}).text("9 m2", 150, 480).text("Ground floor", 300, -50);
        QCOMPARE(page.outcome(), "Galley:11.5 Den Bed:9 | Galley-Den Galley-Bed");
        VERIFY_SAYS(page.notes(), "\"Ground floor\" and \"sink\"");
        QCOMPARE(DrawnPage()
                     .box("", {0, 0, 900, 900})
                     .box("Sales", {0, 0, 400, 400})
                     .box("Stock", {500, 0, 400, 400})
                     .text("Lobby", 450, 700)
                     .outcome(),
                 "Lobby Sales Stock | Lobby-Sales Lobby-Stock");
    }

    void labelsAreReadAsShown() {
        const auto titled = [](const std::string& html) {
            return DrawnPage().box("a=" + html, {0, 0, 80, 80}).outcome();
        };
        QCOMPARE(titled("<div>Big&nbsp;den</div>12&nbsp;m<sup>2</sup>"), "Big den:12 |");
        QCOMPARE(titled("<h1>D<b>e</b>n</h1><!-- a > b --><style>p {}</style>Area: 12 m2"), "Den:12 |");
        QCOMPARE(titled("12 m2<br>Den"), "Den:12 |");
        QCOMPARE(titled("Room<br>101"), "Room 101 |");
        QCOMPARE(DrawnPage()
                     .raw("<object id='g' label='' wing='East'><mxCell style='group' vertex='1' "
                          "parent='1'/></object>"
                          "<object id='a' placeholders='1' label='%wing% %use% 5% %none%&#10;%size% m2' "
                          "use='den' size='7'>"
                          "<mxCell vertex='1' parent='g'/></object>"
                          "<UserObject id='b' label='%use%' use='den' area='3'><mxCell vertex='1' "
                          "parent='1'/></UserObject>")
                     .outcome(),
                 "East den 5% %none%:7 %use%:3 |");
    }

    void hiddenLayersAreLeftOut() {
        DrawnPage page = twoBubbles().raw("<mxCell id='L' parent='0' visible='0'/>");
        page.box("g=", {0, 200, 80, 80}, "group", "L")
            .box("C", {0, 0, 80, 80}, "", "g")
            .line("A", "C")
            .line("A", "B");
        QCOMPARE(page.outcome(), "A B | A-B");
        VERIFY_SAYS(page.notes(), "2 hidden shapes");
    }

    void linesAreFollowedToTheirRooms() {
        DrawnPage page = twoBubbles()
                             .box("v=", {100, 0, 20, 20}, "shape=waypoint")
                             .box("w=", {150, 0, 20, 20}, "shape=waypoint");
        QCOMPARE(DrawnPage(page).line("A", "v").line("v", "w", "dashed=1").line("B", "w").outcome(),
                 "A B | A~B");
        page.box("C", {100, 200, 80, 80});
        QCOMPARE(DrawnPage(page).line("A", "v").line("v", "B").line("v", "C").outcome(), "A B C | A-B A-C");
        QCOMPARE(page.line("A", "v", "endArrow=none")
                     .line("v", "B", "endArrow=none")
                     .line("v", "C", "endArrow=none")
                     .outcome(),
                 "A B C | A-B A-C B-C");
        QCOMPARE(twoBubbles().line("A", "B").box("avoid", {}, "edgeLabel", "AB").outcome(), "A B | A!B");
        QCOMPARE(twoBubbles().box("port=", {70, 30, 20, 20}, "image", "A").line("port", "B").outcome(),
                 "A B | A-B");
        QCOMPARE(twoBubbles()
                     .raw("<mxCell id='e' edge='1' parent='1' source='A'><mxGeometry><mxPoint x='196' y='40' "
                          "as='targetPoint'/>"
                          "</mxGeometry></mxCell>")
                     .outcome(),
                 "A B | A-B");
        QCOMPARE(DrawnPage()
                     .box("", {-99, -99, 500, 500})
                     .text("A", 0, 0)
                     .text("B", 200, 0)
                     .line("A", "B")
                     .outcome(),
                 "A B | A-B");
    }

    void spacesBetweenWallsAreRooms() {
        DrawnPage page;
        page.stencil("wallU;rotation=90", {250, -50, 400, 500})
            .stencil("wallCorner;flipV=1", {0, 0, 210, 400})
            .stencil("wall", {0, 0, 100, 10});
        page.stencil("window", {100, 0, 100, 10}).stencil("wall;direction=south", {300, 0, 10, 300});
        page.stencil("wallCorner;direction=south", {300, 200, 400, 10}).box("Desk", {20, 20, 60, 30});
        QCOMPARE(page.outcome(), "Room 1 Room 2 Room 3 | Room 1-Room 2 Room 1-Room 3 Room 2-Room 3");
        VERIFY_SAYS(page.notes(), "Numbered 3 rooms without a name");
        QVERIFY(DrawnPage(page).text("Room 2", 150, 200).outcome().startsWith("Room 2 Room 1 Room 3 |"));
        page.text("Lounge", 150, 200).text("Bed 9 m2", 500, 100).text("Bath", 500, 300);
        QCOMPARE(page.outcome(), "Lounge Bed:9 Bath | Lounge-Bed Lounge-Bath Bed-Bath");
        QCOMPARE(threeBoxes().stencil("wall", {0, -10, 280, 10}).outcome(), threeBoxesRead);
        QCOMPARE(DrawnPage()
                     .stencil("room", {0, 0, 300, 300})
                     .text("A", 99, 99)
                     .stencil("room", {290, 0, 300, 300})
                     .text("B", 400, 99)
                     .outcome(),
                 "A B | A-B");
    }

    void roomsBetweenWallsKeepTheirShapes() {
        DrawnPage page;
        page.stencil("room", {0, 0, 600, 500})
            .stencil("wallCorner", {350, 250, 250, 250})
            .text("Den", 99, 99);
        const RoomsPlan plan = roomsIn(loadBytes(page.text("Bath", 450, 400).model(), "drawio").plan);
        const auto& rooms = std::get<Arrangement>(plan.choice).rooms;
        QCOMPARE(rooms.at(0).grid.size(), 6U);
        QCOMPARE(rooms.at(1).grid.size(), 4U);
        QCOMPARE(signedArea(rooms.at(1).drawn), 2.4 * 2.4);
        QCOMPARE(Box::around(rooms.at(0).drawn).low, Point());
        const RoomsPlan sized = roomsIn(loadBytes(page.text("5 m2", 450, 450).model(), "drawio").plan);
        QVERIFY(std::get<Arrangement>(sized.choice).rooms.at(0).drawn.empty());
    }

    void doorsGiveTheScaleAndAreNoWalls() {
        // The bath is 40 pixels wide, and the door of the den is turned to stand across it.
        DrawnPage page;
        page.stencil("room", {0, 0, 220, 130}).stencil("wall;direction=south", {160, 0, 10, 130});
        page.stencil("doorLeft", {10, 60, 25, 27}).text("Den", 90, 30).text("Bath", 190, 60);
        QCOMPARE(page.outcome(), "Den Bath | Den-Bath");
    }

    void slantedWallsCloseARoom() {
        DrawnPage page;
        page.stencil("wallU;direction=north", {0, 0, 500, 400})
            .stencil("wall;direction=south", {200, 0, 10, 400});
        page.stencil("wall;rotation=45", {458, 95, 283, 10})
            .stencil("wall;rotation=-45", {458, 295, 283, 10});
        QCOMPARE(page.text("Den", 99, 99).text("Bay", 400, 200).outcome(), "Den Bay | Den-Bay");
        VERIFY_SAYS(DrawnPage().stencil("wallU", {0, 0, 500, 400}).outcome().toStdString(),
                    "!This floor plan is drawn with walls");
    }

    void plainLinesMayBeWalls() {
        const auto parted = [](DrawnPage page) {
            page.stroke({{200, 0}, {200, 400}}).stroke({{200, 200}, {500, 200}}, "shape=link");
            return page.text("Den", 99, 99).text("Bed", 350, 99).text("Bath", 350, 300).outcome();
        };
        const QString read = "Den Bed Bath | Den-Bed Den-Bath Bed-Bath";
        QCOMPARE(parted(DrawnPage().stroke({{0, 0}, {500, 0}, {500, 400}, {0, 400}, {0, 0}})), read);
        QCOMPARE(parted(DrawnPage().box("", {0, 0, 500, 400})), read);
        QCOMPARE(twoBubbles().stroke({{80, 40}, {200, 40}}).outcome(), "A B | A-B");
        QCOMPARE(threeBoxes()
                     .box("", {0, 300, 400, 400})
                     .stroke({{200, 300}, {200, 700}})
                     .stroke({{0, 500}, {400, 500}})
                     .outcome(),
                 threeBoxesRead);
    }

    void theFirstPageWithRoomsIsRead() {
        const std::string file = "<mxfile><diagram name='Cover'>" + DrawnPage().text("House", 0, 0).model() +
                                 "</diagram><diagram name='Plan'>" + threeBoxes().model() +
                                 "</diagram></mxfile>";
        QCOMPARE(outcomeOf(file, "drawio"), threeBoxesRead);
        VERIFY_SAYS(loadBytes(file, "drawio").notes.at(0), "page 2, \"Plan\"");
        QCOMPARE(outcomeOf("<svg content=\"" + DrawnPage::escaped(file) + "\"/>", "svg"), threeBoxesRead);
    }

    void faultsAreNamed() {
        QCOMPARE(twoBubbles().box("A", {}).outcome(), "!The id \"A\" is used twice.");
        VERIFY_SAYS(DrawnPage().box("A", {}, "", "A").outcome().toStdString(),
                    "!The shape \"A\" lies within itself");
        VERIFY_SAYS(DrawnPage().box("", {0, 0, 9, 9}).outcome().toStdString(), "!The file holds no rooms");
    }
};

QTEST_APPLESS_MAIN(DrawIoTest)
#include "drawio_test.moc"

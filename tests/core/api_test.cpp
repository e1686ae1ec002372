// The public interface, which later releases have to keep.
#include "core/api/rectiplan.h"

#include <QTest>

namespace api = rectiplan::api;

class ApiTest : public QObject {
    Q_OBJECT

private slots:
    void aTriangleIsExplainedAndRepaired() {
        const api::Plan triangle = api::Plan::parse(R"({"format": "rectiplan", "version": 1,
            "vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 9, "y": 0}, {"id": "c", "x": 0, "y": 9}],
            "edges": [["a", "b"], ["b", "c"], ["c", "a"]]})");
        QVERIFY(triangle.draw().rooms.empty() && !triangle.draw().reasons.empty());
        QCOMPARE(triangle.count(10), 0U);
        const api::Drawing square = api::Plan::parse(triangle.repaired().text()).draw();
        QCOMPARE(square.rooms.size(), 1U);
        QCOMPARE(square.rooms[0].area, 1.0);
        QVERIFY(square.json.find("\"drawn\"") != std::string::npos);
        QCOMPARE(triangle.withShape("L").repaired().draw().rooms.at(0).corners.size(), 6U);
    }

    void badInputThrowsThePublicError() {
        QVERIFY_THROWS_EXCEPTION(api::Error, api::Plan::open("no such file"));
        QVERIFY_THROWS_EXCEPTION(api::Error, api::Plan::parse("{"));
        QVERIFY_THROWS_EXCEPTION(api::Error, api::Plan::parse("graph { a -- b }", "dot").withShape("round"));
    }
};

QTEST_GUILESS_MAIN(ApiTest)
#include "api_test.moc"

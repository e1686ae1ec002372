// Checks that say which plan failed, ready to be pasted into a file.
#pragma once

#include "core/io/plan/plan_file.h"

#include <QTest>

#define VERIFY_FOR(plan, condition) QVERIFY(rectiplan::testing::holdsFor(plan, static_cast<bool>(condition)))
#define VERIFY_SAYS(text, part)                                                                              \
    QVERIFY2(std::string(text).find(part) != std::string::npos, std::string(text).c_str())
#define VERIFY_NO_FAULT(fault) QCOMPARE(QString::fromStdString(fault), QString())
#define VERIFY_DRAWING(floorplan)                                                                            \
    QCOMPARE(QString::fromStdString(rectiplan::testing::faultIn(floorplan)), QString())

namespace rectiplan::testing {

inline bool holdsFor(const Plan& plan, bool condition) {
    if (!condition) {
        std::fputs(writePlan(plan).c_str(), stderr);
    }
    return condition;
}

} // namespace rectiplan::testing

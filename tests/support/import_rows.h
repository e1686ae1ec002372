// Tests whose rows are a text and what it is read as.
#pragma once

#include "tests/support/imports.h"

#include <QTest>

namespace rectiplan::testing {

inline void addColumns() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("expected");
}

/// After an exclamation mark, `expected` is a part of the complaint.
inline void addRow(const char* name, const QString& text, const QString& expected) {
    QTest::newRow(name) << text << expected;
}

inline void checkRow() {
    QFETCH(QString, text);
    QFETCH(QString, expected);
    const QString outcome = QString::fromStdString(outcomeOf(text.toStdString(), "csv"));
    const bool isRefusedSo =
        expected.startsWith('!') && outcome.startsWith('!') && outcome.contains(expected.mid(1));
    QCOMPARE(isRefusedSo ? expected : outcome, expected);
}

} // namespace rectiplan::testing

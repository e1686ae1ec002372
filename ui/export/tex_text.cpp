#include "ui/export/tex_text.h"

#include <QRegularExpression>
#include <map>

namespace rectiplan::ui {
namespace {

/// All of these are in LaTeX's basic fonts.
QString commandFor(char32_t c) {
    static const std::map<char32_t, const char*> commands{{U'\\', R"(\textbackslash{})"},
                                                          {U'^', R"(\^{})"},
                                                          {U'~', R"(\~{})"},
                                                          {U'<', R"(\textless{})"},
                                                          {U'>', R"(\textgreater{})"},
                                                          {U'|', R"(\textbar{})"},
                                                          {U'"', R"(\texttt{\char34})"},
                                                          {U'`', R"(\`{})"},
                                                          {U'-', "{-}"},
                                                          {U'\'', "{'}"},
                                                          {U'\u00A0', "~"},
                                                          {U'\u00B2', "$^2$"},
                                                          {U'\u00B3', "$^3$"},
                                                          {U'\u00B0', R"($^\circ$)"},
                                                          {U'\u00B5', R"($\mu$)"},
                                                          {U'\u00B7', R"($\cdot$)"},
                                                          {U'\u00D7', R"($\times$)"},
                                                          {U'\u00DF', R"(\ss{})"},
                                                          {U'\u00E6', R"(\ae{})"},
                                                          {U'\u00C6', R"(\AE{})"},
                                                          {U'\u00F8', R"(\o{})"},
                                                          {U'\u00D8', R"(\O{})"},
                                                          {U'\u0142', R"(\l{})"},
                                                          {U'\u0141', R"(\L{})"},
                                                          {U'\u0153', R"(\oe{})"},
                                                          {U'\u0131', R"(\i{})"},
                                                          {U'\u2013', "--"},
                                                          {U'\u2014', "---"},
                                                          {U'\u2018', "`"},
                                                          {U'\u2019', "'"},
                                                          {U'\u201C', "``"},
                                                          {U'\u201D', "''"},
                                                          {U'\u2026', R"(\dots{})"},
                                                          {U'\u2212', "$-$"}};
    static const QStringList greek =
        QString("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu "
                "xi - pi rho varsigma sigma tau upsilon varphi chi psi omega")
            .split(' ');
    if (const auto found = commands.find(c); found != commands.end()) {
        return found->second;
    }
    if (std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos) {
        return QString('\\') + QChar(c);
    }
    if (c >= U'\u03B1' && c <= U'\u03C9') {
        return c == U'\u03BF' ? "$o$" : "$\\" + greek[c - U'\u03B1'] + '$';
    }
    return {};
}

/// Empty unless the character is a Latin letter with one common accent.
QString accented(const QString& character) {
    static const QString accents =
        QString::fromUtf16(u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327");
    static const QString commands = R"(`'^~=u."rHvc)";
    const QString parts = character.normalized(QString::NormalizationForm_D);
    if (parts.size() != 2 || parts[0].unicode() > 'z' || !parts[0].isLetter() ||
        !accents.contains(parts[1])) {
        return {};
    }
    return QString("\\%1{%2}")
        .arg(commands[accents.indexOf(parts[1])], parts[0] == 'i' ? QString("\\i") : parts[0]);
}

} // namespace

QString texOf(const QString& text, std::set<char32_t>& foreign) {
    QString tex;
    for (const char32_t c : text.normalized(QString::NormalizationForm_C).toStdU32String()) {
        const QString character = QString::fromUcs4(&c, 1);
        if (const QString command = commandFor(c) + accented(character); !command.isEmpty()) {
            tex += command;
        } else if (!QChar::isPrint(c)) {
            tex += ' ';
        } else {
            tex += character;
            if (c > U'~') {
                foreign.insert(c);
            }
        }
    }
    return tex;
}

QString texOfSymbol(const QString& text, std::set<char32_t>& foreign) {
    static const QRegularExpression symbol(R"(\A([A-Za-z]|-?[0-9]+)(?:_?([0-9]+))?\z)");
    const QRegularExpressionMatch parts = symbol.match(text);
    if (!parts.hasMatch()) {
        return texOf(text, foreign);
    }
    return '$' + parts.captured(1) + (parts.captured(2).isEmpty() ? "" : "_{" + parts.captured(2) + '}') +
           '$';
}

} // namespace rectiplan::ui

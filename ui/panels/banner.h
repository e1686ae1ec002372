// A message across the top of the window that does not stop the work, with buttons if there is a choice.
#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;

namespace rectiplan::ui {

struct Notice {
    struct Button {
        QString title;
        std::function<void()> act;
    };
    QString text;
    std::vector<Button> buttons{};
    /// It stays until it is answered, and comes back after other notices.
    bool insistent = false;
    std::function<void()> onDismissed{};
};

class Banner : public QFrame {
    Q_OBJECT
public:
    Banner();

    void post(Notice notice);
    /// Removes all but the insistent ones.
    void clear();
    /// As a click on the cross does, unless the notice on show is insistent.
    void dismiss();
    QString text() const { return notices_.empty() ? QString() : notices_.back().text; }

private:
    void showNewest();

    QHBoxLayout* layout_;
    std::vector<Notice> notices_;
};

} // namespace rectiplan::ui

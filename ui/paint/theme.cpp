#include "ui/paint/theme.h"

namespace rectiplan::ui {

const Theme& Theme::light() {
    static const Theme theme{false,    0xF3F4F6, 0xDADDE2, 0xFAFAF9, 0xFFFFFF,
                             0x262A31, 0x6F7682, 0x2667D9, 0xCC3340, 0xC76A0A};
    return theme;
}

const Theme& Theme::night() {
    static const Theme theme{true,     0x26292E, 0x3B3F46, 0x1D1F23, 0x191B1E,
                             0xE6E8EB, 0x9AA1AC, 0x6AA3FF, 0xFF7079, 0xF2A648};
    return theme;
}

QColor Theme::roomFill(Rgb colour) const {
    const QColor given(colour.value);
    return dark ? QColor::fromHslF(std::max(given.hslHueF(), 0.0F),
                                   std::min(given.hslSaturationF(), 0.6F) * 0.5F, 0.29F)
                      .toRgb()
                : given;
}

QColor Theme::inkOn(const QColor& fill) const {
    if (fill.alpha() == 0) {
        return ink;
    }
    return qGray(fill.rgb()) > 135 ? light().ink : night().ink;
}

QColor Theme::colourOf(Corner corner) const {
    return std::array{accent, faint, concave}[static_cast<std::size_t>(corner)];
}

QColor blend(const QColor& from, const QColor& to, float share) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share),
                            std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

} // namespace rectiplan::ui

#include "core/io/cad/layer_hints.h"

#include "core/io/text/spelling.h"

#include <algorithm>
#include <array>
#include <string>

namespace rectiplan {
namespace {

struct HintWords {
    Hint hint;
    /// Each starts a word of the name. One with a full stop is a whole word, and one with a star may be
    /// anywhere.
    std::string_view stems;
};

/// The first that matches counts, so "wall dimensions" are no walls, and "door frames" are doors.
constexpr std::array<HintWords, 8> hintWords{{
    {Hint::Other, "dim cota quot *bema\u00DF *bemass *\u0440\u0430\u0437\u043C\u0435\u0440 *\u6807\u6CE8 "
                  "*\u5BF8\u6CD5 foot found stem. slab demo defpoints"},
    {Hint::Doors, "door t\u00FCr tuer *t\u00FCren porte porta puerta deur drzwi d\u00F8r "
                  "d\u00F6rr *\u0434\u0432\u0435\u0440 *\u95E8 *\u9580 *\u30C9\u30A2 *\u5EFA\u5177 *\uBB38"},
    {Hint::Windows, "window win. glaz *fenster fen\u00EAtre fenetre ventana finestr janela raam okn vindu "
                    "f\u00F6nster *\u043E\u043A\u043D *\u7A97 *\u7A93 *\uCC3D"},
    {Hint::Openings, "opening header lintel *\u00F6ffnung ouvert *\u043F\u0440\u043E\u0435\u043C"},
    {Hint::Rooms,
     "room area space zone iden raum r\u00E4ume pi\u00E8ce piece local ambient habitaci stanz ruimte rum. "
     "pomieszcz *\u043F\u043E\u043C\u0435\u0449 *\u623F\u95F4 *\u5BA4\u540D *\u90E8\u5C4B"},
    {Hint::Texts,
     "text txt note anno label name beschrift testi tekst *\u0442\u0435\u043A\u0441\u0442 *\u6587\u5B57"},
    {Hint::Walls,
     "*wall partition prht *wand *w\u00E4nde *waende *mauer mur. murs. muro muri. muur muren cloison pared "
     "tabique alvenaria v\u00E6g vegg v\u00E4gg *\u015Bcian scian *\u0441\u0442\u0435\u043D "
     "*\u043F\u0435\u0440\u0435\u0433\u043E\u0440\u043E\u0434 *\u5899 *\u58C1 *\uBCBD duvar outline"},
    {Hint::Other,
     "furn *m\u00F6bel moebel mobil meuble mueble arred *\u043C\u0435\u0431\u0435\u043B *\u5BB6\u5177 fixt "
     "case equip eqpm appl sanit plumb pfix elec elek light power hvac grid axis axes achse eje "
     "*\u043E\u0441\u0438 *\u8F74 title frame border rahmen ttlb vport viewport beam roof ceil site plot "
     "boundary prop tree plant landsc stair strs trepp escal patt symb"},
}};

bool isAsciiLetter(char c) {
    return c >= 'a' && c <= 'z';
}

bool hasStem(std::string_view name, std::string_view stem) {
    const bool isAnywhere = stem.starts_with('*');
    const bool isWhole = stem.ends_with('.');
    stem = stem.substr(isAnywhere ? 1 : 0, stem.size() - (isWhole ? 1 : 0));
    for (std::size_t at = name.find(stem); at != std::string_view::npos; at = name.find(stem, at + 1)) {
        const std::size_t end = at + stem.size();
        if ((isAnywhere || at == 0 || !isAsciiLetter(name[at - 1])) &&
            (!isWhole || end == name.size() || !isAsciiLetter(name[end]))) {
            return true;
        }
    }
    return false;
}

} // namespace

Hint hintOf(std::string_view name) {
    // A layer of another drawing has that drawing's name before its own.
    const std::string key = spellingKey(name.substr(name.find_last_of("$|") + 1));
    for (const auto& [hint, stems] : hintWords) {
        for (std::string_view rest = stems; !rest.empty();) {
            const std::string_view stem = rest.substr(0, rest.find(' '));
            rest.remove_prefix(std::min(stem.size() + 1, rest.size()));
            if (hasStem(key, stem)) {
                return hint;
            }
        }
    }
    return Hint::None;
}

} // namespace rectiplan

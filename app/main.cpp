#include "app/commands.h"
#include "app/console.h"
#include "core/base/control.h"
#include "core/base/platform.h"
#include "ui/export/files.h"
#include "ui/window/editor.h"

#include <QHashFunctions>

namespace rectiplan::app {
namespace {

int run(const Arguments& arguments, char* program) {
    switch (arguments.command) {
    case Command::Draw:
        return draw(arguments);
    case Command::Count:
        return count(arguments);
    case Command::Convert:
        return convert(arguments);
    case Command::Help:
        print(helpText().toStdString());
        return Done;
    case Command::Version:
        print("rectiplan " RECTIPLAN_VERSION "\n");
        return Done;
    case Command::Edit:
        break;
    }
    return ui::runEditor(program, arguments.file, arguments.load);
}

} // namespace
} // namespace rectiplan::app

int main(int argc, char** argv) {
    using namespace rectiplan;
    // Qt writes the fonts of a PDF in the order of a hash table, and the same input has to give the same
    // bytes.
    QHashSeed::setDeterministicGlobalSeed();
    surviveFileSizeLimit();
    try {
        QStringList words;
        for (const char* word : std::span(argv, static_cast<std::size_t>(argc))) {
            words.append(ui::textOfPath(word));
        }
        return app::run(app::parseArguments(words), argv[0]);
    } catch (const Cancelled&) {
        app::tell("Stopped.");
        return app::Interrupted;
    } catch (const std::bad_alloc&) {
        app::tell("rectiplan: There is not enough memory for this plan.");
    } catch (const std::exception& error) {
        app::tell(std::string("rectiplan: ") + error.what());
    }
    return app::BadInput;
}

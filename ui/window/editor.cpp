#include "ui/window/editor.h"
namespace rectiplan::ui { int runEditor(char*, const QString&, const LoadOptions&) {return 2;} }

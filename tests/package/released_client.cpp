#include <rectiplan.h>

#include <iostream>

int main(int argc, char** argv) {
    using namespace rectiplan::api;
    try {
        const Plan plan = Plan::open(argc > 1 ? argv[1] : "");
        const Drawing drawing = plan.draw();
        for (const Room& room : drawing.rooms) {
            std::cout << room.name << ": " << room.area << "\n";
        }
        std::cout << plan.count(1000) << " drawings\n";
        return drawing.reasons.empty() ? 0 : 1;
    } catch (const Error& error) {
        std::cerr << error.what() << "\n";
        return 2;
    }
}

// Fits a small flat into an L-shaped plot, and lists the best three ways.
#include <rectiplan.h>

#include <iostream>

int main() {
    using namespace rectiplan::api;
    const Brief brief{
        .rooms = {{"hall", {.type = "hall", .area = 8, .entrance = true}},
                  {"living", {.type = "living", .area = 28, .side = Compass::South}},
                  {"kitchen", {.type = "kitchen", .area = 10}},
                  {"bed", {.type = "bedroom", .area = 16}},
                  {"bath", {.type = "bath", .area = 6}}},
        .adjacent = {{"hall", "living"}, {"hall", "bed"}, {"hall", "bath"}, {"living", "kitchen"}},
        .apart = {{"bed", "kitchen"}},
        .settings = {
            .footprint = {.corners = {{0, 0}, {10, 0}, {10, 5}, {6, 5}, {6, 8}, {0, 8}}, .blind = {5}},
            .door = 0.9}};
    const std::stop_source stopper; // Any thread may call request_stop on a copy.
    try {
        Outcomes outcomes = Plan::of(brief).alternatives({.effort = 2, .stop = stopper.get_token()});
        for (int left = 3; const auto outcome = left > 0 ? outcomes.next() : std::nullopt; --left) {
            std::cout << outcome->verdict << "\n";
            for (const Space& room : outcome->rooms) {
                std::cout << "  " << room.id << ": " << room.area << " m2\n";
            }
            for (const UnmetWish& wish : outcome->unmet) {
                std::cout << "  " << wish.message << "\n";
            }
            std::cout << "  " << outcome->openings.size() << " doors and windows\n";
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << "\n";
        return 1;
    }
}

// What the commands say and paint about a solution.
#pragma once

#include "app/console.h"
#include "core/io/formats/formats.h"
#include "ui/export/page.h"

namespace rectiplan::app {

constexpr std::size_t mostSentencesTold = 20;

template <class Item, class Sentence>
void tellSome(const std::vector<Item>& items, const Sentence& sentenceOf, const std::string& lead = {}) {
    for (const Item& item : std::span(items).first(std::min(items.size(), mostSentencesTold))) {
        tell(lead + std::invoke(sentenceOf, item));
    }
    if (items.size() > mostSentencesTold) {
        tell("... and " + std::to_string(items.size() - mostSentencesTold) + " more.");
    }
}

/// Each sentence starts with `lead`.
void tellOutcome(const Solution& solution, const std::string& lead = {});

/// `floorplans` may be empty if only the sketch of `plan` is wanted.
QByteArray pictureOf(const Plan& plan, const Floorplans& floorplans, const std::vector<Reason>& reasons,
                     const ui::PageOptions& options, PictureWriter writer);

} // namespace rectiplan::app

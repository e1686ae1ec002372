#pragma once

#include "core/io/tables/table.h"

#include <map>

namespace rectiplan {

/// Gathers the cells of a workbook's sheets. Rows and columns count from 0. Throws InputError beyond the
/// limits.
class SheetBuilder {
public:
    struct Place {
        std::size_t row = 0;
        std::size_t column = 0;
    };

    void set(Place place, std::string_view text);
    /// A number as the workbook holds it, which is rounded as a spreadsheet would show it.
    void setNumber(Place place, std::string_view text);
    /// A cell that is merged downward counts for each of its rows. One that is merged across the table is a
    /// title.
    void merge(Place first, Place last) { merges_.emplace_back(first, last); }
    /// Ends one sheet, and starts the next.
    Sheet finish(std::string name);

private:
    std::map<std::size_t, std::vector<std::string>> rows_;
    std::vector<std::pair<Place, Place>> merges_;
    std::size_t cells_ = 0;
};

} // namespace rectiplan

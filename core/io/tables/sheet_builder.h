#pragma once

#include "core/io/tables/table.h"

#include <map>

namespace rectiplan {

/// The remark on sheets that are hidden, for the first that is not.
void remarkOnHiddenSheets(std::vector<Sheet>& sheets, const std::vector<std::string>& hidden);

/// Gathers the cells of a workbook's sheets. Rows and columns count from 0. Throws InputError beyond the
/// limits.
class SheetBuilder {
public:
    struct Place {
        std::size_t row = 0;
        std::size_t column = 0;
    };

    void set(Place place, std::string_view text);
    /// What is hidden is left out, with a remark. Both ends belong to the range.
    void hideRows(std::size_t first, std::size_t last) { hiddenRows_.emplace_back(first, last); }
    void hideColumns(std::size_t first, std::size_t last) { hiddenColumns_.emplace_back(first, last); }
    /// A cell that is merged downward counts for each of its rows. One that is merged across the table is a
    /// title.
    void merge(Place first, Place last) { merges_.emplace_back(first, last); }
    /// Ends one sheet, and starts the next.
    Sheet finish(std::string name);

private:
    using Ranges = std::vector<std::pair<std::size_t, std::size_t>>;

    void fillMergedCells();
    /// Each returns its remark.
    std::string dropHiddenRows();
    std::string dropHiddenColumns();

    std::map<std::size_t, TableRow> rows_;
    Ranges hiddenRows_;
    Ranges hiddenColumns_;
    std::vector<std::pair<Place, Place>> merges_;
    std::size_t cells_ = 0;
};

} // namespace rectiplan

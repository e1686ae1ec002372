// What a plan or a floorplan can be written as, and how a file is written.
#pragma once

#include "ui/export/page.h"

namespace rectiplan::ui {

struct FileType {
    const char* extension;
    const char* title;
};

inline constexpr std::array pictureTypes{FileType{"png", "PNG image"}, FileType{"svg", "SVG drawing"},
                                         FileType{"pdf", "PDF document"}};
inline constexpr std::array floorplanTypes{FileType{"dxf", "DXF for CAD"},
                                           FileType{"csv", "CSV room schedule"},
                                           FileType{"flp", "HotSpot floorplan"}};
inline constexpr std::array graphTypes{FileType{"rectiplan", "Rectiplan plan"},
                                       FileType{"graphml", "GraphML graph"}, FileType{"dot", "DOT graph"},
                                       FileType{"gv", "DOT graph"}};

bool isOneOf(std::span<const FileType> types, std::string_view extension);

/// Each takes an extension from its list above, and throws InputError. Pictures need a QGuiApplication.
QByteArray pictureBytes(const Page& page, std::string_view extension);
QByteArray floorplanBytes(const Floorplan& floorplan, std::string_view extension);
QByteArray graphBytes(const Plan& plan, std::string_view extension);

/// The file is either whole and new or as it was. Throws InputError with the system's reason.
void writeAtomically(const QString& path, QByteArrayView bytes);

} // namespace rectiplan::ui

#include "ui/paint/backdrop.h"

#include "core/base/errors.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QScopeGuard>

namespace rectiplan::ui {
namespace {

/// In pixels: enough to tell the walls of a large floor apart, and a few megabytes in the plan.
constexpr int longestSide = 3000;
/// A sheet of A1 at 600 dpi has 280 million.
constexpr qint64 mostScanPixels = 300'000'000;

[[noreturn]] void refuse(const QString& path, const QString& why) {
    throw InputError(
        QObject::tr("Cannot trace over %1. %2.").arg(QFileInfo(path).fileName(), why).toStdString());
}

void checkReadable(QImageReader& reader, const QString& path) {
    if (path.endsWith(".pdf", Qt::CaseInsensitive) &&
        !QImageReader::supportedImageFormats().contains("pdf")) {
        refuse(path, QObject::tr("Reading PDF takes the package qt6-image-formats-plugin-pdf"));
    }
    if (!reader.canRead()) {
        refuse(path, QFileInfo::exists(path) ? QObject::tr("It is no PNG, JPEG or PDF file that can be read")
                                             : reader.errorString());
    }
}

/// Qt counts four bytes even for a grey pixel, and its own limit is less than a page of A4 at 600 dpi.
QImage readScan(QImageReader& reader) {
    const int usual = QImageReader::allocationLimit();
    QImageReader::setAllocationLimit(static_cast<int>(4 * mostScanPixels >> 20) + 1);
    const auto restore = qScopeGuard([&] { QImageReader::setAllocationLimit(usual); });
    return reader.read();
}

} // namespace

bool isTraceable(const QString& path) {
    return QStringList{"png", "jpg", "jpeg", "pdf"}.contains(QFileInfo(path).suffix().toLower());
}

int pageCountOf(const QString& path) {
    QImageReader reader(path);
    checkReadable(reader, path);
    return reader.format() == "pdf" ? reader.imageCount() : 1;
}

Backdrop backdropFrom(const QString& path, int page, const Box& frame) {
    QImageReader reader(path);
    checkReadable(reader, path);
    const QByteArray format = reader.format();
    reader.setAutoTransform(true);
    reader.jumpToImage(page);
    const QSize size = reader.size();
    if (format == "png" && qint64{size.width()} * size.height() > mostScanPixels) {
        refuse(path, QObject::tr("Its %1 by %2 pixels are more than the limit of %3 million; scale it down")
                         .arg(size.width())
                         .arg(size.height())
                         .arg(mostScanPixels / 1'000'000));
    }
    if (format == "pdf" || std::max(size.width(), size.height()) > longestSide) {
        reader.setScaledSize(size.scaled(longestSide, longestSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    }
    const QImage read = readScan(reader);
    if (read.isNull()) {
        refuse(path, reader.errorString());
    }
    // A page is transparent where nothing is printed.
    QImage image(read.size(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter(&image).drawImage(image.rect(), read);
    QBuffer buffer;
    image.save(&buffer, format == "jpeg" ? "JPEG" : "PNG", format == "jpeg" ? 88 : -1);

    const double scale = std::min(frame.width() / image.width(), frame.height() / image.height());
    const Point half = Point{1.0 * image.width(), 1.0 * image.height()} * (scale / 2);
    return {std::make_shared<const std::string>(buffer.data().toBase64().toStdString()),
            {frame.centre() - half, frame.centre() + half}};
}

QImage imageOf(const Backdrop& backdrop) {
    const QByteArray bytes = QByteArray::fromBase64(QByteArray::fromStdString(*backdrop.base64));
    return QImage::fromData(bytes, bytes.startsWith("\x89PNG") ? "PNG" : "JPEG");
}

} // namespace rectiplan::ui

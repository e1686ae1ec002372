// Pictures to trace over. Each function throws InputError if a picture cannot be read.
#pragma once

#include "core/model/plan_base.h"

#include <QImage>

namespace rectiplan::ui {

/// Whether the name ends as that of a PNG, JPEG or PDF file does.
bool isTraceable(const QString& path);
/// 1 for a picture.
int pageCountOf(const QString& path);
/// The picture, or a page of the document counted from 0, as large as fits in the middle of `frame`. A vast
/// one is scaled down.
Backdrop backdropFrom(const QString& path, int page, const Box& frame);

/// Null if the bytes are no PNG or JPEG; this one does not throw.
QImage imageOf(const Backdrop& backdrop);

} // namespace rectiplan::ui

#pragma once

#include "ui/charts/picture.h"

#include <vector>

namespace tabuscope::ui {

/// The work that is still to be done, by day. Each machine begins a page. For any thread.
std::vector<Picture> workListPages(const std::shared_ptr<const GanttScene>& scene,
                                   const PictureOptions& options);

} // namespace tabuscope::ui

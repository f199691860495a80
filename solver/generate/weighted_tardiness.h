#pragma once

#include "solver/generate/generator.h"

namespace tabuscope {

Generator weightedTardinessGenerator();

} // namespace tabuscope

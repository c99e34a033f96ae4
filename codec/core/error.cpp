#include "codec/core/error.h"

#include "codec/core/text.h"

namespace lmc {

void throwDamaged() {
    throw Error(Text::tr("the file is damaged: its contents break the rules of its format"));
}

} // namespace lmc

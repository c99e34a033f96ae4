#pragma once

#include "codec/bakes/sequence_writer.h"
#include "codec/core/files.h"
#include "tests/app/driver/driver.h"
#include "tests/support/command.h"
#include "tests/support/scenes.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QMessageBox>

namespace lmc::test {

/// A sequence in `in`, with a floor that shows all of its atlas.
struct BakeFolder : ScratchFolder {
    BakeFolder() {
        bakes::writeSequence(movingLight({.directions = 1, .probeCoefficients = 4}), *this / "in", Progress());
        writeFile(
            *this / "in/scene.obj",
            asBytes("v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n"));
    }
};

} // namespace lmc::test

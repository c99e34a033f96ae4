"""A bake that the panel runs in a second Blender, on a copy of the file. The open scene stays usable and unchanged."""
import subprocess
import tempfile
from pathlib import Path

import bpy

from .messages import FAILURE, PROGRESS, WARNING


class Job:
    def __init__(self, words: list[str]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        copy, self.log = Path(self.scratch.name) / "scene.blend", Path(self.scratch.name) / "log.txt"
        bpy.ops.wm.save_as_mainfile(filepath=str(copy), copy=True, relative_remap=True)
        package = Path(__file__).resolve().parent
        start = (f"import sys; sys.path.insert(0, {str(package.parent)!r}); "
                 f"from {package.name}.command import main; main()")
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(
                [bpy.app.binary_path, "-b", str(copy), "--python-exit-code", "2", "--python-expr", start, "--", *words],
                stdin=subprocess.DEVNULL, stdout=log, stderr=subprocess.STDOUT)
        self.running, self.failed, self.status = True, False, "Preparing the scene"
        self.warnings: list[str] = []

    def poll(self) -> None:
        if not self.running:
            return
        code = self.process.poll()
        lines = self.log.read_text(encoding="utf-8", errors="replace").splitlines()
        self.warnings = [line.removeprefix(WARNING) for line in lines if line.startswith(WARNING)]
        self.status = next((line for line in reversed(lines) if line.startswith(PROGRESS)), self.status)
        if code:
            causes = [line.partition(" error: ")[2] for line in lines if line.startswith((FAILURE, "blender -b"))]
            self.failed, self.status = True, causes[-1] if causes else f"Blender ended with the status {code}"
        elif code == 0:
            self.status = "Done. Open the folder in LMC Studio"
        if code is not None:
            self.finish()

    def stop(self) -> None:
        if self.running:
            self.process.kill()
            self.process.wait()
            self.status = "Stopped. Bake again to go on from here"
            self.finish()

    def finish(self) -> None:
        self.running = False
        self.scratch.cleanup()

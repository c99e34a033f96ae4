"""trim_vtk.py VTK USER: empties every class of VTK's source that the includes of the folder USER do not reach.

VTK builds whole modules, of which we call a small part. What is left can only be linked statically.
"""
import re
import sys
from pathlib import Path

MODULES = ("Common/*", "Filters/*", "Imaging/*", "Interaction/Style", "IO/Image", "Rendering/*")
# Modules that those in use ask for, though no class that we reach needs them.
UNNEEDED = "FiltersExtraction|FiltersVerdict|DICOMParser|metaio|tiff|exprtk"


def main(vtk: Path, user: Path) -> None:
    files: dict[str, list[Path]] = {}
    waiting = list(user.iterdir())
    for module in (folder for pattern in MODULES for folder in vtk.glob(pattern) if (folder / "vtk.module").exists()):
        description = module / "vtk.module"
        description.write_text(re.sub(rf"(?<!NAME\n)  VTK::({UNNEEDED})\n", "", description.read_text()))
        for path in module.glob("vtk*.*"):
            # A class may go on in files such as vtkDataArray_DeepCopy.cxx.
            files.setdefault(re.split(r"[._]", path.name)[0], []).append(path)
    # Factories make these, so that no source includes them.
    made = ["vtkDummyGPUInfoList", "vtkInteractorStyleSwitch", "vtkWin32OpenGLRenderWindow"]
    for module in ("OpenGL2", "VolumeOpenGL2"):
        listing = (vtk / "Rendering" / module / "CMakeLists.txt").read_text()
        made += (f"vtkOpenGL{base}" for base in re.findall(r"set\(opengl_overrides([^)]*)", listing)[0].split())
    waiting += (path for name in made for path in files[name])
    waiting += [*vtk.glob("Common/Core/*.cxx"), *vtk.glob("Rendering/UI/*.cxx")]

    reached = set(waiting)
    while waiting:
        for name in re.findall(r'#\s*include\s*["<](vtk[A-Za-z0-9]+)', waiting.pop().read_text(errors="replace")):
            new = set(files.get(name, [])) - reached
            reached |= new
            waiting += new
    for path in {path for paths in files.values() for path in paths if path.suffix == ".cxx"} - reached:
        path.write_text("")


main(Path(sys.argv[1]), Path(sys.argv[2]))

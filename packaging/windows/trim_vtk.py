"""trim_vtk.py VTK USER: empties every class of VTK's source that the includes of the folder USER do not reach.

VTK builds whole modules, of which we call a small part. What is left can only be linked statically.
"""
import re
import sys
from pathlib import Path

MODULES = ("Common/*", "Filters/*", "Imaging/*", "Interaction/Style", "IO/Image", "Rendering/*")
# Modules that those in use ask for, though no class that we reach needs them.
UNNEEDED = "FiltersExtraction|FiltersVerdict|DICOMParser|metaio|tiff|exprtk"
OPENGL_CLASSES = {
    "OpenGL2": "Actor Camera Glyph3DMapper Light PolyDataMapper Property Renderer RenderTimerLog ShaderProperty "
               "Texture Uniforms",
    "VolumeOpenGL2": "GPUVolumeRayCastMapper",
}


def edit(file: Path, pattern: str, replacement: str) -> None:
    file.write_text(re.sub(pattern, replacement, file.read_text()))


def main(vtk: Path, user: Path) -> None:
    files: dict[str, list[Path]] = {}
    waiting = list(user.iterdir())
    for module in (folder for pattern in MODULES for folder in vtk.glob(pattern) if (folder / "vtk.module").exists()):
        edit(module / "vtk.module", rf"(?<!NAME\n)  VTK::({UNNEEDED})\n", "")
        for path in module.glob("vtk*.*"):
            # A class may go on in files such as vtkDataArray_DeepCopy.cxx.
            files.setdefault(re.split(r"[._]", path.name)[0], []).append(path)
    edit(vtk / "Common/Core/CMakeLists.txt", r" +vtk(Affine|Composite|Constant|Indexed|StdFunction)\w+Instantiate", "")
    # Factories make these, so that no source includes them.
    made = ["vtkDummyGPUInfoList", "vtkInteractorStyleSwitch", "vtkWin32OpenGLRenderWindow"]
    for name, bases in OPENGL_CLASSES.items():
        edit(vtk / f"Rendering/{name}/CMakeLists.txt", r"set\(opengl_overrides[^)]*", f"set(opengl_overrides {bases}")
        made += (f"vtkOpenGL{base}" for base in bases.split())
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

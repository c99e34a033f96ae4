"""pack.py linux|windows BUILD: packs a build, with the libraries that it loads and their licences, into build/.

The archive runs where it is unpacked. Its name is printed.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Compiled into the programs, so that no library's file tells of them.
HEADER_PACKAGES = ("libeigen3-dev", "libcli11-dev", "libstb-dev", "libtinygltf-dev", "libfast-float-dev",
                   "nlohmann-json3-dev", "opencl-c-headers")
# The C library, X, and what the graphics driver loads too, which may need a later release than ours.
LINUX_PROVIDES = re.compile(r"(ld-linux.*|lib(c|m|mvec|dl|rt|pthread|resolv|stdc\+\+|gcc_s|z|zstd|expat|drm"
                            r"|GL|GLX|GLdispatch|X11|X11-xcb|xcb|xcb-(glx|shm|randr|sync|xfixes)))\.so")
LINUX_PLUGINS = ("platforms/libqxcb.so", "xcbglintegrations/libqxcb-glx-integration.so",
                 "platforminputcontexts/libcomposeplatforminputcontextplugin.so",
                 "platforminputcontexts/libibusplatforminputcontextplugin.so")
SPARE_FONTS = ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")
LICENCE_FILES = ("debian/copyright", "LICEN[CS]E*", "LICENSES/*", "COPYING*", "Copyright.txt", "README.ijg")
MINGW = "x86_64-w64-mingw32ucrt"


def output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def copy(source: Path, target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, target)
    return target


def add_libraries(binaries: list[Path], folder: Path, find: Callable[[str], Path | None]) -> list[Path]:
    """Copies all that they load, and that `find` has, into the folder. Returns the originals."""
    originals = []
    waiting = list(binaries)
    while waiting:
        for name in re.findall(r"\n\s*(?:NEEDED|DLL Name:)\s+(\S+)", output("objdump", "-p", waiting.pop())):
            if not (folder / name).exists() and (original := find(name)):
                originals.append(original)
                waiting.append(copy(original, folder / name))
    return originals


def add_debian_licences(top: Path, packages: set[str]) -> None:
    shutil.copytree("/usr/share/common-licenses", top / "licences/common-licenses")
    for package in sorted(packages):
        source, version = output("dpkg-query", "-Wf", "${source:Package} ${source:Version}\n", package).split()[:2]
        name = f"{source}_{version.split(':')[-1]}"
        copy(Path("/usr/share/doc", package, "copyright"), top / "licences" / name / "copyright")


def package_of(file: Path) -> str:
    # Debian 12 still lists some of /usr/lib under /lib.
    path = str(file.resolve()).removeprefix("/usr")
    return output("dpkg-query", "-S", "*" + path).split(":")[0]


def add_linux(top: Path) -> set[str]:
    """Returns the Debian packages that it took files from."""
    system = dict(re.findall(r"(\S+) \(.*x86-64.*\) => (\S+)", output("/sbin/ldconfig", "-p")))
    qt_plugins = Path(system["libQt6Core.so.6"]).parent / "qt6/plugins"
    programs = [top / "bin/lmc", top / "bin/lmc-studio"]
    plugins = [copy(qt_plugins / name, top / "plugins" / name) for name in LINUX_PLUGINS]
    taken = add_libraries(programs + plugins, top / "lib",
                          lambda name: None if LINUX_PROVIDES.match(name) else Path(system[name]))
    for binary in programs + plugins + [top / "lib" / library.name for library in taken]:
        output("patchelf", "--set-rpath", "$ORIGIN/" + os.path.relpath(top / "lib", binary.parent), binary)
    for program in programs:
        (top / program.name).symlink_to(program.relative_to(top))
    (top / "bin/qt.conf").write_text("[Paths]\nPrefix=..\nPlugins=plugins\nTranslations=share/qt6/translations\n")
    for font in (Path("/usr/share/fonts/truetype/dejavu", name) for name in SPARE_FONTS):
        taken.append(font)
        copy(font, top / "share/lmc-studio/fonts" / font.name)
    return {package_of(file) for file in taken}


def add_windows(top: Path) -> set[str]:
    """Returns the Debian packages that it took files from."""
    cache = Path(os.environ["LMC_WINDOWS"])
    compiler = Path(output(f"{MINGW}-gcc", "-print-libgcc-file-name")).parent
    folders = (cache / "prefix/bin", compiler, Path("/usr", MINGW, "lib"))
    ours = {dll.name: dll for folder in folders for dll in folder.glob("*.dll")}
    plugin = copy(cache / "prefix/plugins/platforms/qwindows.dll", top / "plugins/platforms/qwindows.dll")
    taken = add_libraries([*top.glob("*.exe"), plugin], top, ours.get)
    output(f"{MINGW}-strip", plugin, *top.glob("*.dll"))
    (top / "qt.conf").write_text("[Paths]\nPlugins=plugins\nTranslations=share/qt6/translations\n")
    for built in (cache / "done").iterdir():
        source, archive = cache / "work" / built.name, next((cache / "sources").glob(f"{built.name}_*.orig.tar.?z"))
        texts = [file for pattern in LICENCE_FILES for file in source.glob(pattern) if file.is_file()]
        if not texts:
            sys.exit(f"{source} has no licence text")
        for text in texts:
            copy(text, top / "licences" / archive.name.split(".orig")[0] / text.name)
    return {"libutfcpp-dev", "rapidjson-dev"} | {package_of(dll) for dll in taken if not dll.is_relative_to(cache)}


def pack(system: str, build: Path, scratch: Path) -> str:
    version = re.findall(r"CMAKE_PROJECT_VERSION:STATIC=(.*)", (build / "CMakeCache.txt").read_text())[0]
    top = scratch / f"lmc-studio-{version}-{system}-x86_64"
    output("cmake", "--install", build, "--strip", "--prefix", top)
    shutil.copytree(ROOT / "build/share/lmc-studio/web", top / "share/lmc-studio/web", dirs_exist_ok=True)
    for language in (file.stem.removeprefix("lmc_") for file in (ROOT / "translations").glob("*.ts")):
        for file in Path("/usr/share/qt6/translations").glob(f"qtbase_{language}.qm"):
            copy(file, top / "share/qt6/translations" / file.name)
    packages = add_windows(top) if system == "windows" else add_linux(top)
    add_debian_licences(top, packages | {*HEADER_PACKAGES, "qt6-translations-l10n"})
    copy(ROOT / "packaging/licences.txt", top / "licences/README.txt")
    form = "zip" if system == "windows" else "gztar"
    return shutil.make_archive(str(ROOT / "build" / top.name), form, scratch, top.name)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        print(pack(sys.argv[1], Path(sys.argv[2]), Path(folder)))

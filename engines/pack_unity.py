"""pack_unity.py LINUX_LIBRARY WINDOWS_LIBRARY FOLDER: writes the UPM tarball.

Unity cannot write to a package that came as a tarball, and skips whatever has no .meta file, so they are made here.
"""
import gzip
import io
import json
import sys
import tarfile
import uuid
from pathlib import Path, PurePosixPath

SOURCE = Path(__file__).parent / "unity"

PLUGIN = """PluginImporter:
  serializedVersion: 2
  isPreloaded: 0
  isOverridable: 0
  platformData:
  - first:
      Any:
    second:
      enabled: 0
      settings: {{}}
  - first:
      Editor: Editor
    second:
      enabled: 1
      settings:
        CPU: x86_64
        DefaultValueInitialized: true
        OS: {system}
  - first:
      Standalone: {target}
    second:
      enabled: 1
      settings:
        CPU: x86_64
"""
IMPORTERS = {
    "": "folderAsset: yes\n",
    ".so": PLUGIN.format(system="Linux", target="Linux64"),
    ".dll": PLUGIN.format(system="Windows", target="Win64"),
}


def meta_of(package: str, path: PurePosixPath) -> bytes:
    """Scenes refer to a script by its GUID, which follows from its path: a released script must never move."""
    guid = uuid.uuid5(uuid.NAMESPACE_URL, f"{package}/{path}").hex
    return f"fileFormatVersion: 2\nguid: {guid}\n{IMPORTERS.get(path.suffix, '')}".encode()


def main(linux: Path, windows: Path, folder: Path) -> None:
    about = json.loads((SOURCE / "package.json").read_bytes())
    files = {PurePosixPath(path.relative_to(SOURCE).as_posix()): path.read_bytes()
             for path in SOURCE.rglob("*") if path.is_file()}
    files[PurePosixPath("Plugins/Linux", linux.name)] = linux.read_bytes()
    files[PurePosixPath("Plugins/Windows", windows.name)] = windows.read_bytes()
    for path in {asset for file in files for asset in (file, *file.parents) if asset.name}:
        files[PurePosixPath(f"{path}.meta")] = meta_of(about["name"], path)

    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w") as tar:
        for path, content in sorted(files.items()):
            entry = tarfile.TarInfo(f"package/{path}")
            entry.size = len(content)
            tar.addfile(entry, io.BytesIO(content))
    output = folder / f"{about['name']}-{about['version']}.tgz"
    temporary = output.with_suffix(".tmp")
    temporary.write_bytes(gzip.compress(archive.getvalue(), mtime=0))
    temporary.replace(output)
    print(output.name)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

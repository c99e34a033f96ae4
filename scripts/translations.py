"""translations.py update: bring the .ts files up to date. translations.py check: fail on any untranslated text."""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent


def update(files: list[Path]) -> None:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    folders = [ROOT / folder for folder in ("app", "codec", "render", "widgets")]
    sources = sorted(str(file) for folder in folders for file in folder.rglob("*") if file.suffix in (".h", ".cpp"))
    options = ["-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext", "-I", str(ROOT)]
    result = subprocess.run([lupdate, *options, *sources, "-ts", *map(str, files)], capture_output=True, text=True)
    if result.returncode:
        sys.exit(result.stderr)


def faults(file: Path) -> list[str]:
    found = []
    for context in ElementTree.parse(file).iter("context"):
        for message in context.iter("message"):
            source, translation = message.findtext("source", ""), message.find("translation")
            if translation is None or not translation.text or translation.get("type"):
                found.append(f"{file.name}: untranslated: {source}")
            elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation.text)):
                found.append(f"{file.name}: other placeholders than in: {source}")
    return found


def main() -> int:
    files = sorted((ROOT / "translations").glob("*.ts"))
    if sys.argv[1:] == ["update"]:
        update(files)
        return 0
    with tempfile.TemporaryDirectory() as folder:
        copies = [Path(shutil.copy(file, folder)) for file in files]
        update(copies)
        found = [fault for copy in copies for fault in faults(copy)]
    print("\n".join(found) or f"translations: {len(files)} files are complete")
    return 1 if found or not files else 0


if __name__ == "__main__":
    sys.exit(main())

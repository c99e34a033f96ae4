"""Run clang-tidy on all C++ code: tidy.py BUILD_FOLDER [FOLDER...]

clang-tidy spends most of its time in Qt's and the standard library's headers. The sources of one folder and target are
therefore checked as one unit, which requires their file-local names to differ.
"""
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def stands_alone(source: Path) -> bool:
    """Highway compiles a file once for each instruction set, and stb defines its functions in a header."""
    return re.search("HWY_TARGET_INCLUDE|_IMPLEMENTATION", source.read_text(encoding="utf-8")) is not None


def sources_of(compiled: Path) -> list[Path]:
    """A unity build compiles files that only include the sources."""
    if compiled.parent.name != "Unity":
        return [compiled]
    return [Path(name).resolve() for name in re.findall('#include "(.*)"', compiled.read_text(encoding="utf-8"))]


def units(build: Path, folders: list[Path]) -> dict[tuple[str, ...], list[Path]]:
    """Sources by (folder, compiler flags...)."""
    groups: dict[tuple[str, ...], list[Path]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        # GCC's precompiled headers are of no use to clang.
        flags = re.sub(r"-Winvalid-pch -include \S+", "", shlex.join(words[1:words.index("-o")]))
        for source in sources_of(Path(entry["file"]).resolve()):
            is_ours = source.suffix == ".cpp" and not source.is_relative_to(build)
            if is_ours and any(map(source.is_relative_to, folders)):
                unit = source if stands_alone(source) else source.parent
                groups.setdefault((str(unit), *shlex.split(flags)), []).append(source)
    return groups


def check(unit: Path, flags: tuple[str, ...], sources: list[Path]) -> bool:
    unit.write_text("".join(f'#include "{source}"\n' for source in sorted(sources)), encoding="utf-8")
    ours = f"^{ROOT}/+(app|codec|engines|examples|render|tests|widgets)/"
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={ours}", str(unit)]
    result = subprocess.run([*command, "--", *flags, "-Wno-error"], capture_output=True, text=True)
    if result.returncode:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    groups = units(build, [Path(folder).resolve() for folder in sys.argv[2:]] or [ROOT])
    (build / "tidy").mkdir(exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [pool.submit(check, build / "tidy" / f"unit{number}.cpp", key[1:], sources)
                for number, (key, sources) in enumerate(groups.items())]
    failed = sum(not job.result() for job in jobs)
    print(f"clang-tidy: {sum(map(len, groups.values()))} files in {len(jobs)} units, {failed} with findings")
    return 1 if failed or not jobs else 0


if __name__ == "__main__":
    sys.exit(main())

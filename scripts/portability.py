"""Find what would stop another compiler, or go wrong on Windows, though it builds here: portability.py FILE..."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

COMMENTS_AND_LITERALS = re.compile(r"""//.*|/\*[\s\S]*?\*/|R"(\w*)\([\s\S]*?\)\1"|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'""")
FAULTS = {
    r"(?<!#undef )\b(small|near|far|interface|pascal)\b": "windows.h makes it a macro",
    r"\bM_PI\b|\bssize_t\b": "MSVC lacks it",
}


def faults(path: Path) -> Iterator[str]:
    code = COMMENTS_AND_LITERALS.sub(lambda match: "\n" * match[0].count("\n"), path.read_text(encoding="utf-8"))
    for number, line in enumerate(code.splitlines(), 1):
        for pattern, cause in FAULTS.items():
            if match := re.search(pattern, line):
                yield f"{path}:{number}: {match[0]}: {cause}"


if __name__ == "__main__":
    sys.exit("\n".join(fault for name in sys.argv[1:] for fault in faults(Path(name))) or None)

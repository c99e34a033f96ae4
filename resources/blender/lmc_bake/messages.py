"""What a bake prints. The panel finds these lines by their beginnings."""
import sys

PROGRESS, WARNING, FAILURE = "Baked frame ", "bake_day.py: warning: ", "bake_day.py: error: "


class BakeError(Exception):
    """Something that the user can mend."""


def warn(text: str) -> None:
    print(WARNING + text, file=sys.stderr, flush=True)


def listed(names: list[str]) -> str:
    most = 8
    unique = list(dict.fromkeys(names))
    return ", ".join(unique[:most]) + (f" and {len(unique) - most} more" if len(unique) > most else "")

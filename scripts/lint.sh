#!/usr/bin/env bash
# The static checks. They need a finished build in build/.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/scripts/common.sh"
cd "$root"

cpp_files | xargs -0 clang-format --dry-run -Werror
git ls-files -z '*.py' | xargs -0 flake8
git ls-files -z '*.py' ':!tests' | xargs -0 mypy --strict --ignore-missing-imports
python3 scripts/includes.py
cpp_files | xargs -0 python3 scripts/portability.py
python3 scripts/translations.py check
python3 scripts/tidy.py build

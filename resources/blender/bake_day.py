"""Bake a day of lightmaps with Cycles into a folder that LMC Studio opens.

    blender -b FILE.blend -P bake_day.py -- --output FOLDER [--help]

It needs the folder lmc_bake beside it, which is also the add-on.
"""
import sys
from pathlib import Path

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(Path(__file__).resolve().parent))
    try:
        from lmc_bake.command import main
    except ImportError as error:
        # Blender would print the error and exit with 0.
        print(f"bake_day.py: {error}: it needs NumPy, and the folder lmc_bake beside it", file=sys.stderr)
        sys.exit(2)
    main()

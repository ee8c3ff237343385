"""Runs the solution.py of each folder job-N, and writes what a student would type for each line of its results.txt."""
import contextlib
import importlib.util
import io
import os
import sys
import traceback
from pathlib import Path

absent = [name for name in ("numpy", "pandas", "scipy", "statsmodels") if not importlib.util.find_spec(name)]
if absent:
    print("Needs the Python packages", *absent)
    sys.exit(3)

import numpy as np


def typed(value):
    """Numbers have four significant digits, and a matrix goes by rows. A named truth value is +name or -name."""
    if isinstance(value, str):
        return [value]
    if isinstance(value, dict):
        return [("+" if holds else "-") + name for name, holds in value.items()]
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return value
    rows = np.atleast_1d(np.asarray(value, dtype=float))
    return [" ".join(f"{number:#.4g}".rstrip(".") for number in np.atleast_1d(row)) for row in rows]


def run():
    student = {"__name__": "__main__"}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(compile(Path("solution.py").read_text("utf-8"), "solution.py", "exec"), student)
    for result in Path("results.txt").read_text().splitlines():
        number, variable = result.split()
        Path(f"answer-{number}.txt").write_text("\n".join(typed(student[variable])), "utf-8")


for folder in sorted(Path(sys.argv[1]).resolve().glob("job-*")):
    os.chdir(folder)
    try:
        run()
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = "".join(f"line {frame.lineno}: " for frame in frames if frame.filename == "solution.py")
        Path("error.txt").write_text(f"{lines}{type(error).__name__}: {error}", "utf-8")

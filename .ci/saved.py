"""Compares a notebook's saved output with a fresh run, and checks its schema: saved.py NOTEBOOK RUN."""

import difflib
import json
import sys
from pathlib import Path
from typing import Any

import jsonschema
import nbformat

Cell = dict[str, Any]
SCHEMA = Path(nbformat.__file__).parent / "v4" / "nbformat.v4.5.schema.json"


def load(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def lines_of(cell: Cell) -> list[str]:
    """What a cell shows."""
    shown = ""
    for output in cell.get("outputs", []):
        shown += "".join(output.get("text", []))
        for content in output.get("data", {}).values():
            shown += "".join(content) + "\n"
    return shown.splitlines()


def faults(notebook: Any, run: Any) -> list[str]:
    # nbformat.validate would make up the missing ids, so the schema is applied directly.
    found = []
    for error in jsonschema.Draft4Validator(load(SCHEMA)).iter_errors(notebook):
        place = "/".join(str(step) for step in error.path)
        found.append(f"{place} breaks the nbformat 4.5 schema; each cell needs an id, for one.")
    for number, (cell, fresh) in enumerate(zip(notebook["cells"], run["cells"], strict=True), 1):
        changes = list(difflib.unified_diff(lines_of(cell), lines_of(fresh), "saved", "now", lineterm="", n=0))
        if changes:
            found.append("\n".join([f"the saved output of cell {number} is stale.", *changes[:12]]))
    return found


def main() -> int:
    path = Path(sys.argv[1])
    notebook = load(path)
    run = load(Path(sys.argv[2]))
    found = faults(notebook, run)
    for fault in found:
        print(f"{path}: {fault}", file=sys.stderr)
    if found:
        print("Run notebooks/run --save, and read the difference.", file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Checks that each folder of src/ includes only from itself and the layers below it."""

import re
import sys
from pathlib import Path

LAYERS = [
    {"base"},
    {"geometry"},
    {"model"},
    {"engine"},
    {"pack", "puzzles"},
    {"published"},
    {"solve"},
    {"text"},
    {"io", "render"},
    {"export"},
    {"experiment"},
    {"cli", "app"},
]
HEIGHT = {folder: height for height, layer in enumerate(LAYERS) for folder in layer}


def faults(source: Path) -> list[str]:
    found = []
    for path in sorted(source.rglob("*.[ch]")):
        own = path.relative_to(source).parts[0]
        text = path.read_text(encoding="utf-8")
        for other in re.findall(r'^#include "(\w+)/', text, re.MULTILINE):
            if other != own and HEIGHT[other] >= HEIGHT[own]:
                found.append(f"{path}: {own} must not include from {other}")
        if own != "app" and re.search(r"^#include <(gtk/|gdk/|adwaita)", text, re.MULTILINE):
            found.append(f"{path}: only app may include GTK")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(__file__).resolve().parent.parent / "src")) or None)

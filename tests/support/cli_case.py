"""What the Python tests share: running inlay-cli in a scratch folder, and reporting as TAP."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("G_TEST_BUILDDIR", SOURCE / "build/tests")).resolve().parent
CLI = BUILD / "inlay-cli"
EXAMPLES = SOURCE / "data/examples"
SANITIZED = os.environ.get("INLAY_SANITIZE", "none") != "none"
PATIENCE = 300  # seconds; only a hang takes so long

SHELVES = {
    "kind": "sheets",
    "cutting": {"kerf": 2.5},
    "stock": [{"length": 1000, "width": 500, "cost": 12.5}],
    "pieces": [{"label": "Shelf", "length": 498.5, "width": 240, "quantity": 6}],
}


class CliCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        text = content if isinstance(content, str) else json.dumps(content)
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def read(self, name):
        return (self.folder / name).read_bytes()

    def load(self, name):
        return json.loads(self.read(name))

    def call(self, *command, status=0, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        run = subprocess.run(
            command, cwd=self.folder, encoding="utf-8", timeout=PATIENCE, **options
        )
        self.assertEqual(run.returncode, status, f"{command}: {run.stderr}")
        return run

    def cli(self, *arguments, **options):
        return self.call(CLI, *arguments, **options)

    def summary(self, *arguments, **options):
        return json.loads(self.cli(*arguments, "--json", **options).stdout)


def main():
    cases = [
        case
        for suite in unittest.defaultTestLoader.loadTestsFromName("__main__")
        for case in suite  # type: ignore[attr-defined]
    ]
    print(f"1..{len(cases)}")
    failed = False
    for number, case in enumerate(cases, 1):
        result = unittest.TestResult()
        case.run(result)
        for _, trace in result.errors + result.failures:
            print(trace, file=sys.stderr)
        failed |= not result.wasSuccessful()
        verdict = "ok" if result.wasSuccessful() else "not ok"
        skipped = "".join(f" # SKIP {reason}" for _, reason in result.skipped)
        print(f"{verdict} {number} {case.id().split('.')[-1]}{skipped}", flush=True)
    sys.exit(failed)

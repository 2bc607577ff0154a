"""The CSV of parts and of cuts, as Python's own module reads it."""

import csv
import io
import itertools
import math
from collections import Counter

from cli_case import main
from export_case import AWKWARD_NAMES, ExportCase, awkward_job, job_of


class Tables(ExportCase):
    def rows(self, name):
        rows = list(csv.DictReader(io.StringIO(self.read(name).decode("utf-8-sig"), newline="")))
        for row in rows:
            self.assertNotIn(None, [*row, *row.values()])
        return rows

    def test_parts_hold_names_and_places(self):
        plan = self.export(awkward_job(), "--parts-csv=parts.csv")
        rows = self.rows("parts.csv")
        guarded = [name.replace("=", "'=") for name in AWKWARD_NAMES]
        self.assertEqual(Counter(row["Label"] for row in rows), dict.fromkeys(guarded, 3))
        self.assertCountEqual(
            [[float(row[key]) for key in ("Sheet", "Piece", "X", "Y")] for row in rows],
            [
                [number, placement["piece"] + 1, placement["x"], placement["y"]]
                for number, sheet in enumerate(plan["sheets"], 1)
                for placement in sheet["placements"]
            ],
        )

    def test_parts_follow_the_cuts_on_each_copy(self):
        bands = {"top": {"name": "Oak", "thickness": 0.5}}
        job = job_of([{"length": 1000.5, "width": 500, "quantity": 12, "bands": bands}])
        plan = self.export(job, "--parts-csv=parts.csv", "--cuts-csv=cuts.csv")
        parts, cuts = self.rows("parts.csv"), self.rows("cuts.csv")

        self.assertEqual([cut["Kind"] == "trim" for cut in cuts[:5]], [True] * 4 + [False])
        self.assertEqual(
            [(cut["Axis"], *(float(cut[key]) for key in ("At", "From", "To"))) for cut in cuts[4:]],
            [(c["axis"], c["at"], c["from"], c["to"]) for c in plan["sheets"][0]["cuts"]],
        )
        self.assertLessEqual({cut["Fence"] for cut in cuts if cut["Piece 1"]}, {"1000.5", "500"})
        freeing = [cut["Cut"] for cut in cuts for key in ("Piece 1", "Piece 2") if cut[key]]
        self.assertEqual([part["Freed by cut"] for part in parts], 3 * freeing)
        self.assertEqual("".join(part["Copy"] for part in parts), "111122223333")
        self.assertEqual((parts[0]["Band L2"], parts[0]["Band L2 thickness"]), ("Oak", "0.5"))

    def test_cuts_are_named_by_the_panel_and_kind_by_the_sheet(self):
        job = job_of([{"length": 80, "width": 500}], {"length": 83, "width": 1220})
        job["stock"][0]["trim"] = {"right": 3}
        plan = {"format": "inlay-plan", "version": 1}
        plan["sheets"] = [{"stock": 0, "placements": [{"piece": 0, "x": 0, "y": 0}]}]
        self.cli("export", self.write("job.json", job), self.write("p.json", plan), "--cuts-csv=c")
        keys = "Kind", "Action", "Take off", "Setting", "Fence", "Gives", "Leaves", "Stack"
        self.assertEqual(
            [[row[key] for key in keys] for row in self.rows("c")],
            [
                ["trim", "trim", "3", "", "80", "next cut", "waste", "1"],
                ["rip", "crosscut", "", "1", "500", "#1", "waste", "1"],
            ],
        )

    def test_points_and_their_least_distance(self):
        region = [[0, 0], [900, 0], [900, 500], [0, 500]]
        job = {"format": "inlay-job", "version": 1, "kind": "points", "count": 6, "region": region}
        flags = "--generations=1", "--points-csv=points.csv", "--plan=plan.json"
        run = self.cli("solve", self.write("job.json", job), *flags)
        rows = self.rows("points.csv")
        self.assertEqual([row["Point"] + row["Unit"] for row in rows], [f"{n}mm" for n in "123456"])
        points = [(float(row["X"]), float(row["Y"])) for row in rows]
        for point, planned in zip(points, self.load("plan.json")["points"], strict=True):
            self.assertLess(math.dist(point, planned), 1e-5)
        least = min(itertools.starmap(math.dist, itertools.combinations(points, 2)))
        self.assertIn(f"6 points · at least {math.floor(least * 10) / 10:g} mm apart", run.stdout)

    def test_pieces_are_no_points(self):
        job = self.write("job.json", job_of([{"length": 700, "width": 500}]))
        run = self.cli("solve", job, "--points-csv=points.csv", status=1)
        self.assertIn("needs a job of points", run.stderr)

    def test_free_cuts_have_parts_but_no_cuts(self):
        job = job_of([{"length": 700, "width": 500, "quantity": 4}], guillotine=False)
        self.export(job, "--parts-csv=parts.csv", "--cuts-csv=cuts.csv")
        self.assertEqual([row["X"] for row in self.rows("parts.csv")], ["10", "10", "713", "1416"])
        self.assertEqual(self.rows("cuts.csv"), [])


if __name__ == "__main__":
    main()

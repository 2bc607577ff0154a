"""The CSV of parts and of cuts, as Python's own module reads it."""

import csv
import io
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

    def test_free_cuts_have_parts_but_no_cuts(self):
        job = job_of([{"length": 700, "width": 500, "quantity": 4}], guillotine=False)
        self.export(job, "--parts-csv=parts.csv", "--cuts-csv=cuts.csv")
        self.assertEqual([row["X"] for row in self.rows("parts.csv")], ["10", "10", "713", "1416"])
        self.assertEqual(self.rows("cuts.csv"), [])


if __name__ == "__main__":
    main()

"""Lists of lumber and tube meet their bars on the command line."""

import json

from cli_case import SOURCE, CliCase, main

BENCH = (
    "Part,Material,Length (in),Width (in),Qty\n"
    "Leg,2x4,33,,4\nRail,2x6,55,,2\nTop,Plywood,60,24,1\n"
)
BED = "Part,Material,Length,Width,Thickness,Qty\nLeg,Oak,400,90,90,4\nHead,Oak,1400,600,18,1\n"


def stock_of(job):
    return [
        (row.get("form"), row["material"], row["length"], row.get("width")) for row in job["stock"]
    ]


class Bars(CliCase):
    def imported(self, *arguments):
        return json.loads(self.cli("import", *arguments).stdout)

    def test_each_section_gets_each_length_and_no_sheet(self):
        table = self.write("bench.csv", BENCH)
        job = self.imported(table, "--bar", "8ft", "--bar", "120", "--stock", "96x48")
        bars = [("bar", name, length, None) for name in ("2x4", "2x6") for length in (96, 120)]
        self.assertEqual(stock_of(job), [*bars, (None, "Plywood", 96, 48)])
        self.cli("solve", self.write("job.json", job), "--generations", "0")

    def test_pieces_without_bars_are_left_out(self):
        table = self.write("bench.csv", BENCH)
        run = self.cli("solve", table, "--stock", "96x48", "--generations", "0", status=3)
        self.assertIn("no bars (2x4, 2x6)", run.stderr)

    def test_timber(self):
        table = self.write("bed.csv", BED)
        stock = ["--stock", "2440x1220", "--bar", "2m"]
        run = self.cli("import", table, *stock)
        self.assertIn("--timber", run.stderr)
        self.assertEqual(
            stock_of(json.loads(run.stdout)), [("bar", "Oak", 2000, 90), (None, "Oak", 2440, 1220)]
        )
        run = self.cli("import", table, *stock, "--timber", "sheets")
        self.assertIn("--bar has no effect", run.stderr)
        self.assertEqual(json.loads(run.stdout)["version"], 1)
        self.cli("import", table, "--stock", "2440x1220", "--timber", "bars", status=2)

    def test_bars_replace_only_bars(self):
        job = self.imported(self.write("bed.csv", BED), "--stock", "2440x1220", "--bar", "2m")
        path = self.write("job.json", job)
        self.assertCountEqual(
            stock_of(self.imported(path, "--bar", "3m")),
            [("bar", "Oak", 3000, 90), (None, "Oak", 2440, 1220)],
        )
        self.assertCountEqual(
            stock_of(self.imported(path, "--stock", "2000x900")),
            [("bar", "Oak", 2000, 90), (None, "Oak", 2000, 900)],
        )

    def test_spellings_match_and_thicknesses_stay_apart(self):
        pieces = self.write(
            "pieces.csv",
            "Material,Length,Width,Type\noak,900,,bar\npine 38×89,900,,\noak,900,400,\n",
        )
        stock = self.write(
            "stock.csv",
            "Material,Length,Width,Thickness,Type\nOak,2000,,,bar\n"
            "Pine 38 x 89,2400,,,\nOak,2000,900,18,sheet\n",
        )
        job = self.imported(pieces, "--stock", stock)
        keys = [(row["material"], row.get("thickness")) for row in job["pieces"]]
        self.assertEqual(keys, [("Oak", None), ("Pine 38 x 89", None), ("Oak", 18)])

    def test_exported_lists_read_back(self):
        job = self.imported(SOURCE / "tests/io/fixtures/version-2-shapes.inlay")
        job["pieces"], job["stock"] = job["pieces"][:2], [
            *job["stock"][:2],
            {"material": "Ply", "length": 900, "width": 45},
        ]
        path = self.write("job.json", job)
        for name in "pieces", "stock":
            table = self.write("list.csv", self.cli("import", path, "--print", name).stdout)
            self.assertEqual(self.imported(table, "--list", name)[name], job[name])

    def test_bad_lengths(self):
        table = self.write("bench.csv", BENCH)
        for flags in ["--bar", "0"], ["--bar", "long"], ["--bar", "96", "--roll", "48"]:
            self.cli("import", table, *flags, status=2)
        self.assertIn("152 m long", self.cli("import", table, "--bar", "6000").stderr)


if __name__ == "__main__":
    main()

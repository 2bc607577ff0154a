"""Cut lists meet their stock and saw on the command line."""

import json

from cli_case import SHELVES, CliCase, main

PIECES = "Name,Length,Width,Qty,Material\nTop,800,400,1,Larch board\nEnd,400,300,2,larchboard\n"


class Stock(CliCase):
    def solve(self, *arguments, status=0):
        return self.cli("solve", *arguments, "--generations", "0", status=status)

    def stock_list(self, *thicknesses):
        rows = "".join(f"LARCH BOARD,2000,1000,{thickness}\n" for thickness in thicknesses)
        return self.write("stock.csv", "Material,Length,Width,Thickness\n" + rows)

    def test_spellings_share_a_sheet(self):
        table = self.write("pieces.csv", PIECES)
        run = self.solve(table, "--stock", "2000x1000", "--kerf", "3", "--json")
        self.assertEqual(json.loads(run.stdout)["sheets"], 1)
        self.assertIn("“larchboard” is taken to be “Larch board”", run.stderr)

    def test_the_only_thickness_is_filled_in(self):
        run = self.cli("import", self.write("pieces.csv", PIECES), "--stock", self.stock_list(27))
        keys = {(row["material"], row["thickness"]) for row in json.loads(run.stdout)["pieces"]}
        self.assertEqual(keys, {("LARCH BOARD", 27)})
        self.assertIn("taken to be 27 mm", run.stderr)

    def test_one_of_several_thicknesses_is_not_guessed(self):
        table = self.write("pieces.csv", PIECES)
        run = self.solve(table, "--stock", self.stock_list(27, 19), status=3)
        self.assertIn("several (19 mm, 27 mm)", run.stderr)

    def test_a_job_file_is_not_altered(self):
        stock = [{"length": 1000, "width": 500, "material": "Elm"}]
        pieces = [{"length": 100, "width": 100, "material": "elm"}]
        job = self.write("job.json", {**SHELVES, "stock": stock, "pieces": pieces})
        self.assertIn("the stock’s is spelled “Elm”", self.solve(job, status=3).stdout)

    def test_kerf_warnings(self):
        table = (self.write("pieces.csv", PIECES), "--stock", "2000x1000")
        self.assertIn("No kerf", self.solve(*table).stderr)
        self.assertNotIn("kerf", self.solve(*table, "--kerf", "0").stderr)
        self.assertIn("Did you mean 1/8″?", self.solve(*table, "--kerf", "0.125").stderr)
        job = self.write("job.json", {**SHELVES, "cutting": {}})
        self.assertEqual(self.solve(job).stderr, "")

    def test_more_sheets(self):
        stock = [{"length": 500, "width": 500, "quantity": 1}]
        job = self.write("job.json", {**SHELVES, "stock": stock})
        run = self.solve(job, "--plan", "plan.json", status=3)
        self.assertIn("2 more sheets would finish the job", run.stdout)
        self.assertEqual(self.summary("check", job, "plan.json")["more_sheets"], 2)

    def test_a_group_is_cut_apart_by_material(self):
        stock = [{"length": 1000, "width": 500, "material": name} for name in ("Elm", "Ash")]
        pieces = [
            {"length": 200, "width": 100, "material": name, "group": "Fronts"}
            for name in ("Elm", "Ash", "Elm", "Ash")
        ]
        job = self.write("job.json", {**SHELVES, "stock": stock, "pieces": pieces})
        self.assertEqual(json.loads(self.solve(job, "--json").stdout)["sheets"], 2)


if __name__ == "__main__":
    main()

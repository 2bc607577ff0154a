"""What the summary says about costs and proofs."""

from cli_case import CliCase, main

SHEET = {"length": 2000, "width": 1000}
HALF = {"length": 1000, "width": 1000}
DOOR = {"length": 900, "width": 900}


class Prices(CliCase):
    def job(self, stock, pieces=(DOOR,), **fields):
        job = {"kind": "sheets", "stock": stock, "pieces": pieces, **fields}
        return self.write("job.json", job)

    def test_claims_only_what_is_proven(self):
        priced = [{**SHEET, "cost": 30}, {**HALF, "cost": 20}]
        for stock, fields, claim in [
            ([SHEET], {}, "fewest possible"),
            ([{**SHEET, "cost": 0}], {}, "fewest possible"),
            ([{**SHEET, "cost": 9}, {**HALF, "cost": 9}], {}, "fewest possible"),
            ([SHEET, HALF], {}, "least area possible"),
            ([{**SHEET, "cost": 0}, {**HALF, "cost": 0}], {}, "least area possible"),
            (priced, {}, "cheapest possible"),
            (priced, {"cutting": {"cost_per_cut": 1}}, "cheapest stock possible"),
            ([{**SHEET, "cost": 30}, HALF], {}, "cheapest at estimated prices"),
        ]:
            headline = self.cli("solve", self.job(stock, **fields)).stdout.splitlines()[0]
            self.assertRegex(headline, f"^1 sheet .* · {claim}$", stock)

    def test_total_says_that_it_is_incomplete(self):
        pieces = [{**DOOR, "material": "Ash"}, {**DOOR, "quantity": 3}]
        job = self.job([{**SHEET, "material": "Ash", "cost": 45}, SHEET], pieces)
        text = self.cli("solve", job).stdout
        self.assertIn("cost 45.00 (incomplete)", text)
        self.assertIn("2 × 2000 × 1000 mm · no price\n", text)
        summary = self.summary("solve", job)
        self.assertEqual((summary["cost_incomplete"], summary["unpriced_sheets"]), (True, 2))
        self.assertEqual((summary["cost"]["total"], summary["objective"]), (45, 135))

    def test_offcut_without_a_price_leaves_the_total_complete(self):
        stock = [{**HALF, "cost": 45}, {**HALF, "offcut": True, "quantity": 1}]
        job = self.job(stock, [{**DOOR, "quantity": 2}])
        self.assertIn("cost 45.00 · cheapest possible", self.cli("solve", job).stdout)
        self.assertFalse(self.summary("solve", job)["cost_incomplete"])


if __name__ == "__main__":
    main()

"""The units of lists and of --stock."""

import json

from cli_case import CliCase, main

METRIC = "Name,Length,Width,Thickness\nSide,720,560,18\n"
IMPERIAL = "Name,Length,Width,Thickness\nSide,30,12,0.75\n"


class Units(CliCase):
    def imported(self, text, *flags):
        run = self.cli("import", self.write("list.csv", text), "--kerf", "3mm", *flags)
        return json.loads(run.stdout), run.stderr

    def test_feet_hold_for_both_sides_of_a_sheet(self):
        for size in ("8x4ft", "8 × 4'", "8ft x 48in"):
            for text, sides in ((METRIC, (2438.4, 1219.2)), (IMPERIAL, (96, 48))):
                sheet = self.imported(text, "--stock", size)[0]["stock"][0]
                self.assertEqual((sheet["length"], sheet["width"]), sides, size)

    def test_guessed_unit_is_told_until_it_is_given(self):
        job, messages = self.imported(IMPERIAL)
        self.assertEqual(job["unit"], "in")
        self.assertIn("name no unit", messages)
        self.assertNotIn("name no unit", self.imported(IMPERIAL, "--unit", "in")[1])

    def test_sheet_in_the_wrong_unit_gets_a_warning(self):
        self.assertIn("62 m long", self.imported(IMPERIAL, "--stock", "2440x1220")[1])
        self.assertNotIn("m long", self.imported(IMPERIAL, "--stock", "2440x1220mm")[1])


if __name__ == "__main__":
    main()

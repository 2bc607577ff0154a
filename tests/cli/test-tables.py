"""What the command line says about a table: notices, doubts, faults and the summary."""

import json
import os
import pty
import shlex

from cli_case import CliCase, main

HEADER = "Name,Length (mm),Width,Qty,Material,Thickness\n"
GOOD = HEADER + "Side,720,560,2,Oak,18\nBack,720,600,1,Oak,6\nShelf,564,500,4,Oak,18\n"
BAD = GOOD + "Door,7l6,396,2,Oak,18\nRail,564,8o,2,Oak,18\n"
# The unit and the columns of this list can only be guessed.
DOUBTFUL = "Door,72,56,2,4\nShelf,60,28,3,1\n"


def warnings(run):
    return [line for line in run.stderr.splitlines() if line.startswith("inlay-cli: warning: ")]


class Tables(CliCase):
    def test_a_clean_list_gets_only_its_summary(self):
        run = self.cli("import", self.write("hall.csv", GOOD))
        self.assertEqual(run.stderr, "inlay-cli: hall.csv: 7 pieces, 2 materials, mm\n")
        self.assertEqual(json.loads(run.stdout)["name"], "hall")

    def test_the_summary_spells_out_inches(self):
        run = self.cli("import", self.write("hall.csv", "Length (in),Width (in)\n24,12\n"))
        self.assertTrue(run.stderr.endswith("1 piece, 1 material, inches\n"), run.stderr)

    def test_materials_are_counted_after_they_are_matched(self):
        rows = "Side,720,560,2,Red oak,18\nTop,600,560,1,red  OAK,18\nRail,564,80,2,Red oak,\n"
        run = self.cli("import", self.write("hall.csv", HEADER + rows), "--stock", "2440x1220")
        self.assertTrue(run.stderr.endswith("hall.csv: 5 pieces, 1 material, mm\n"), run.stderr)

    def test_each_fault_has_its_own_line(self):
        run = self.cli("import", self.write("a\nb.csv", BAD), status=1)
        door, rail, advice = run.stderr.splitlines()
        self.assertRegex(door, "^inlay-cli: a b.csv: Row 5, column B.*7l6")
        self.assertRegex(rail, "^inlay-cli: a b.csv: Row 6, column C.*8o")
        self.assertRegex(advice, "^inlay-cli: a b.csv: 2 rows .*--skip-bad-rows$")

    def test_every_bad_row_that_is_left_out_is_named(self):
        table = self.write("list.csv", GOOD + "Door,7l6,396,2,Oak,18\n" * 15)
        self.assertIn("5 more faults", self.cli("import", table, status=1).stderr)
        run = self.cli("import", table, "--skip-bad-rows")
        self.assertEqual(len(json.loads(run.stdout)["pieces"]), 3)
        self.assertEqual(len(warnings(run)), 15)
        self.assertRegex(warnings(run)[-1], "list.csv: Row 19.*left out$")
        self.assertTrue(run.stderr.endswith("7 pieces, 2 materials, mm\n"))

    def test_a_fault_of_the_whole_file_stays_an_error(self):
        too_many = GOOD + "Peg,20,20,60000,Oak,18\n" * 2
        for text in "", "Name,Colour\nDoor,red\n", HEADER + "Door,7l6,396,2,Oak,18\n", too_many:
            for flags in (), ("--skip-bad-rows",):
                run = self.cli("import", self.write("list.csv", text), *flags, status=1)
                self.assertNotIn("--skip-bad-rows", run.stderr)
                self.assertEqual(run.stdout, "")

    def test_bad_rows_of_a_stock_list(self):
        stock = self.write("rack.csv", "Length (mm),Width\n2440,1220\n28oo,2070\n")
        job = self.write("job.inlay", self.cli("import", self.write("list.csv", GOOD)).stdout)
        for source in "list.csv", job:
            run = self.cli("import", source, "--stock", stock, status=1)
            self.assertIn("inlay-cli: rack.csv: Row 3", run.stderr)
            run = self.cli("import", source, "--stock", stock, "--skip-bad-rows")
            self.assertIn("warning: rack.csv: Row 3", run.stderr)
            self.assertIn("rack.csv: 1 row of stock, 1 material, mm", run.stderr)

    def test_many_skipped_rows_share_a_line(self):
        knob, side = "Knob,30,30,1,Hardware\n", "Side,720,560,1,Sheet Goods\n"
        text = "Name,Length (mm),Width,Qty,Type\n" + side + knob * 40 + side + knob
        skipped, _ = self.cli("import", self.write("list.csv", text)).stderr.splitlines()
        self.assertRegex(skipped, "^inlay-cli: list.csv: Row 3 .* 40 more rows: 4–42, 44$")

    def test_the_flags_in_the_warnings_settle_the_doubts(self):
        table = self.write("list.csv", DOUBTFUL)
        guessed = self.cli("import", table)
        flags = {line.partition("correct this with ")[2] for line in warnings(guessed)}
        self.assertEqual({flag.split()[0] for flag in flags}, {"--unit", "--columns"})
        settled = self.cli("import", table, *shlex.split(" ".join(flags)))
        self.assertEqual(warnings(settled), [])
        self.assertEqual(settled.stdout, guessed.stdout)

    def test_a_doubt_about_a_stock_list_gives_a_command(self):
        table = self.write("list.csv", GOOD)
        stock = self.write("my rack.csv", "Full,2440,1220,2,4\nHalf,1220,1220,3,1\n")
        guessed = self.cli("import", table, "--kerf", "3", "--stock", stock)
        advice = next(line for line in warnings(guessed) if "--columns" in line)
        converted = self.cli(*shlex.split(advice.partition("output of: inlay-cli ")[2])).stdout
        stock = self.write("rack.csv", converted)
        settled = self.cli("import", table, "--kerf", "3", "--stock", stock)
        self.assertEqual(warnings(settled), [])
        self.assertEqual(settled.stdout, guessed.stdout)

    def test_colour_only_on_a_terminal(self):
        command = "import", self.write("list.csv", BAD), "--skip-bad-rows"
        env = {**os.environ, "TERM": "xterm", "NO_COLOR": ""}
        self.assertNotIn("\033", self.cli(*command, env=env).stderr)
        for no_color, coloured in ("", True), ("1", False):
            screen, terminal = pty.openpty()
            self.addCleanup(os.close, screen)
            self.addCleanup(os.close, terminal)
            self.cli(*command, stderr=terminal, env={**env, "NO_COLOR": no_color})
            shown = b""
            while b"7 pieces" not in shown:
                shown += os.read(screen, 4096)
            self.assertEqual(b"\033[" in shown, coloured)


if __name__ == "__main__":
    main()

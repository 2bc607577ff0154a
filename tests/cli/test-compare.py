import csv
import statistics

from cli_case import CliCase, main

ROLL = {
    "kind": "roll",
    "name": "Tarpaulin <b> & co",
    "cutting": {"guillotine": False},
    "stock": [{"width": 20}],
    "pieces": [
        {"length": 2 + i * 5 % 7, "width": 2 + i * 7 % 9, "rotate": False} for i in range(16)
    ],
}
BOARD = {"kind": "squares", "side": 21}
QUICK = ("--generations", "4", "--seeds", "3")
GOMEZ = ("--method", "gomez", "--set", "population=6")


class Compare(CliCase):
    def rows(self, job, *arguments):
        run = self.cli("compare", self.write("job.json", job), "--csv", *arguments)
        return list(csv.DictReader(run.stdout.splitlines()))

    def test_figures_are_those_of_single_runs(self):
        (row,) = self.rows(ROLL, *GOMEZ, *QUICK, "--seed", "5")
        scores, evaluations, found_at = [], [], []
        for seed in "5", "6", "7":
            arguments = (*GOMEZ, "--generations", "4", "--seed", seed, "--history", "h.csv")
            self.cli("solve", "job.json", *arguments)
            history = list(csv.DictReader(self.read("h.csv").decode().splitlines()))
            best = [float(line["best"]) for line in history]
            scores.append(best[-1])
            found_at.append(best.index(best[-1]))
            evaluations.append(int(history[-1]["evaluations"]))
        self.assertGreater(len(set(scores)), 1)
        self.assertEqual(float(row["best"]), min(scores))
        self.assertEqual(float(row["worst"]), max(scores))
        self.assertAlmostEqual(float(row["deviation"]), statistics.stdev(scores))
        self.assertEqual(int(row["reached"]), scores.count(min(scores)))
        for name, values in ("mean", scores), ("evaluations", evaluations), ("found_at", found_at):
            self.assertAlmostEqual(float(row[name]), sum(values) / 3)

    def test_best_of_a_fill_job_is_the_largest(self):
        job = {**ROLL, "kind": "fill", "stock": [{"length": 17, "width": 19}]}
        arguments = ("--method", "lipnitskii", "--set", "population=2", "--generations", "0")
        (row,) = self.rows(job, *arguments)
        self.assertGreater(float(row["best"]), float(row["mean"]))

    def test_several_jobs_and_their_runs(self):
        other = self.write("wide, roll.json", {**ROLL, "stock": [{"width": 40}]})
        rows = self.rows(ROLL, other, *GOMEZ, *QUICK, "--runs", "runs.csv")
        runs = list(csv.DictReader(self.read("runs.csv").decode("utf-8-sig").splitlines()))
        self.assertEqual([row["job"] for row in rows], ["job.json", other])
        for row in rows:
            own = [run for run in runs if run["job"] == row["job"]]
            self.assertEqual([run["seed"] for run in own], ["1", "2", "3"])
            self.assertAlmostEqual(float(row["mean"]), sum(float(run["score"]) for run in own) / 3)
        self.assertGreater(float(rows[0]["best"]), float(rows[1]["worst"]))
        tables = self.cli("compare", "job.json", other, *GOMEZ, *QUICK).stdout.split("\n\n")
        self.assertEqual([table.splitlines()[0] for table in tables], ["job.json", other])

    def test_grid(self):
        grid = ("--set", "crossover=pmx,ox", "--set", "fitness=height,area")
        self.assertEqual(
            [row["settings"] for row in self.rows(ROLL, *GOMEZ, *QUICK, *grid)],
            [
                f"population=6 crossover={crossover} fitness={fitness}"
                for crossover in ("pmx", "ox")
                for fitness in ("height", "area")
            ],
        )

    def test_all_methods_that_apply(self):
        grid = ("--set", "population=4,8", "--set", "inlay.islands=1", "--generations", "0")
        self.assertEqual(
            [(row["method"], row["settings"]) for row in self.rows(BOARD, *grid)],
            [("inlay", "islands=1"), ("illyes", "population=4"), ("illyes", "population=8")],
        )

    def test_target_ends_a_run(self):
        (row,) = self.rows(ROLL, *GOMEZ, "--target", "1000")
        self.assertEqual((row["runs"], row["reached"], row["evaluations"]), ("10", "10", "6"))
        (row,) = self.rows(ROLL, *GOMEZ, *QUICK, "--target", "1")
        self.assertEqual(row["reached"], "0")

    def test_table_and_plot(self):
        job = self.write("job.json", ROLL)
        grid = ("--set", "mutation=fixed,falling", "--plot", "plot.svg")
        lines = self.cli("compare", job, *GOMEZ, *QUICK, *grid).stdout.splitlines()
        self.assertRegex(
            lines[0], r"^Method +Best +Mean +Worst +Deviation +Reached \d+ +Found at +Evaluations"
        )
        self.assertRegex(lines[2], r"^gomez mutation=falling +\d+ +[\d.]+ +\d+ +[\d.]+ +\d/3 ")
        self.assertEqual(len({len(line) for line in lines}), 1)
        self.assertIn(b"gomez mutation=fixed", self.read("plot.svg"))
        self.assertIn(b"&lt;b&gt; &amp; co", self.read("plot.svg"))

    def test_refusals_come_before_any_run(self):
        job = self.write("job.svg", ROLL)
        many = ",".join(map(str, range(2, 40)))
        for arguments, status, cause in [
            (("--method", "gomez,nobody"), 2, "Unknown method “nobody”"),
            (("--method", ""), 2, "Unknown method “”"),
            (("--method", "franck"), 1, "The method “inlay” can"),
            (("--set", "colour=red"), 2, "Unknown parameter “colour”"),
            (("--set", "inlay.population=5"), 2, "inlay: Unknown parameter “population”"),
            (("--set", "population"), 2, "NAME=VALUE"),
            (("--set", "population="), 2, "whole number"),
            (("--set", "population=5,1"), 2, "from 2 to 10000"),
            (("--set", f"population={many}", "--set", f"islands={many}"), 1, "limit is 1000"),
            (("--seeds", "0"), 2, "--seeds"),
            (("--target", "nan"), 2, "--target"),
            (("--plot", "missing/plot.svg"), 1, "missing"),
            (("--plot", job), 1, "also an input"),
            (("--runs", job), 1, "also an input"),
            (("--runs", "a.svg", "--plot", "a.svg"), 2, "different files"),
            ((job, "--plot", "a.svg"), 2, "takes one job"),
        ]:
            run = self.cli("compare", job, *arguments, status=status)
            self.assertIn(cause, run.stderr)
            self.assertEqual(run.stdout, "")


if __name__ == "__main__":
    main()

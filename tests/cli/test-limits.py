"""Past a limit the refusal names it; within them nothing overflows. All in 1 GB of memory."""

import resource

from cli_case import SANITIZED, SHELVES, CliCase, main

GIGABYTE = 10**9


def cap_memory():
    # The sanitizers reserve terabytes of addresses.
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (GIGABYTE, GIGABYTE))


def with_piece(**fields):
    return {**SHELVES, "pieces": [{"length": 10, "width": 10, **fields}]}


class Limits(CliCase):
    def cli(self, *arguments, **options):
        return super().cli(*arguments, preexec_fn=cap_memory, **options)

    def first_plan(self, job, *flags):
        self.write("job.json", job)
        self.cli("solve", "job.json", "--generations", "0", "--plan", "plan.json", *flags)
        return self.summary("check", "job.json", "plan.json")

    def test_refusals(self):
        triangle = [[0, 0], [9, 0], [0, 9]]
        for job, limit in [
            (with_piece(quantity=2_000_000_000), "100000 pieces"),
            (with_piece(quantity=2**64 + 1), "100000 pieces"),
            (with_piece(length=1e300), "1000 m"),
            (with_piece(length=0.0009), "0.001 mm"),
            ({**SHELVES, "stock": [{"length": 9, "width": 9}] * 1001}, "1000 entries"),
            ({"kind": "points", "count": 3, "region": [[1, 2]] * 10**6}, "1000 entries"),
            ({"kind": "points", "count": 10**9, "region": triangle}, "2000 points"),
            ({"kind": "squares", "side": 10**9}, "limit of 1000"),
        ]:
            self.assertIn(limit, self.cli("solve", self.write("job.json", job), status=1).stderr)
        self.assertIn("limit of 100 MB", self.cli("solve", "/dev/zero", status=1).stderr)

    def test_long_roll_of_fine_sizes(self):
        pieces = [
            {"length": 9999.999, "width": 1000.001, "quantity": 10, "rotate": False},
            {"length": 0.001, "width": 0.001, "quantity": 3},
        ]
        for guillotine in True, False:
            cutting = {"kerf": 0.001, "guillotine": guillotine}
            stock = [{"width": 1000.003}]
            job = {"kind": "roll", "cutting": cutting, "stock": stock, "pieces": pieces}
            summary = self.first_plan(job)
            self.assertEqual(summary["placed"], 13)
            self.assertAlmostEqual(summary["objective"], 99999.999, delta=0.007)

    def test_longest_lengths(self):
        size = {"length": 1000, "width": 1000}
        job = {"kind": "sheets", "unit": "m", "stock": [size], "pieces": [{**size, "quantity": 9}]}
        self.assertEqual(self.first_plan(job)["objective"], 9e6)
        job = {**job, "kind": "roll", "stock": [{"width": 1000}]}
        self.assertEqual(self.first_plan(job)["objective"], 9000)

    def test_most_pieces(self):
        pieces = [
            {"length": 100 + row * 7 % 600, "width": 50 + row * 13 % 400, "quantity": 100}
            for row in range(1000)
        ]
        self.assertEqual(self.first_plan({**SHELVES, "pieces": pieces})["placed"], 100_000)

    def test_most_threads_and_islands(self):
        for flags in ("--threads=256",), ("--threads=2", "--set=islands=256"):
            self.assertEqual(self.first_plan(SHELVES, *flags)["sheets"], 2)


if __name__ == "__main__":
    main()

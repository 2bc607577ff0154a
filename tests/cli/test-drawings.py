"""Drawings where a table can stand, and our own exports read back."""

import json
import math

from cli_case import EXAMPLES, CliCase, main

ELL = "M0 0h200v40h-160v60h-40z"


def svg(body, size='width="1000mm" height="1000mm" viewBox="0 0 1000 1000"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} fill="none" stroke="#000">{body}</svg>'


def ells(*angles, extra=""):
    return svg(
        "".join(
            f'<g transform="translate({250 + 500 * i} 500) rotate({angle})">'
            f'<path id="Ell{"" if i == 0 else i}" d="{ELL}"/>{extra}</g>'
            for i, angle in enumerate(angles)
        )
    )


def dxf(units):
    header = f"0 SECTION 2 HEADER 9 $INSUNITS 70 {units} 0 ENDSEC"
    entities = "0 SECTION 2 ENTITIES 0 CIRCLE 8 0 10 5 20 5 40 5 0 ENDSEC 0 EOF"
    return f"{header} {entities} ".replace(" ", "\n")


def rows(job):
    return [
        (round(piece["length"], 2), round(piece["width"], 2), piece.get("quantity", 1))
        for piece in job["pieces"]
    ]


def measure(contour, closed=True):
    """Returns the length of its lines, that of its arcs, and the area that it encloses."""
    lines = arcs = area = 0
    for a, b in zip(contour, contour[1:] + (contour[:1] if closed else [])):
        chord, sweep = math.dist(a[:2], b[:2]), 4 * math.atan(a[2] if len(a) > 2 else 0)
        area += (a[0] * b[1] - b[0] * a[1]) / 2
        if sweep == 0:
            lines += chord
        else:
            radius = chord / 2 / math.sin(abs(sweep) / 2)
            arcs += radius * abs(sweep)
            area += radius**2 * (sweep - math.sin(sweep)) / 2
    return lines, arcs, abs(area) if closed else 0


def profiles(job):
    """Describes each copy by what does not change when it is moved, turned or mirrored."""
    copies = []
    for piece in job["pieces"]:
        marks = piece.get("marks", [])
        words = sorted((m.get("layer"), m.get("colour"), m.get("text", "")) for m in marks)
        holes = [measure(hole) for hole in piece.get("holes", [])]
        drawn = [measure(m["points"], m.get("closed", False)) for m in marks]
        numbers = [*measure(piece["outline"]), *map(sum, zip(*holes)), *map(sum, zip(*drawn))]
        copies += [(round(numbers[2], -1), len(holes), words, numbers)] * piece.get("quantity", 1)
    return sorted(copies)


class Drawings(CliCase):
    def imported(self, *arguments):
        run = self.cli("import", *arguments)
        return json.loads(run.stdout), run.stderr

    def test_the_summary_rounds_the_size(self):
        drawing = svg('<path d="M0 0H200.0012L0 59.9952z"/>')
        _, messages = self.imported(self.write("wedge.svg", drawing))
        self.assertTrue(messages.endswith("the longest 200 × 60 mm\n"), messages)

    def test_several_files_make_one_job(self):
        files = self.write("ell.svg", ells(0, 0)), self.write("disc.DXF", dxf(5))
        options = "--sets=3 --quantity=disc=2 --material=Ply --thickness=6 --stock=600x400".split()
        options += "--kerf=2", "--trim=5"
        job, messages = self.imported(*files, *options)
        self.assertEqual(rows(job), [(200, 100, 6), (100, 100, 6)])
        self.assertEqual((job["cutting"]["guillotine"], job["cutting"]["kerf"]), (False, 2))
        for row in job["pieces"] + job["stock"]:
            self.assertEqual((row["material"], row["thickness"]), ("Ply", 6))
        self.assertEqual(job["stock"][0]["trim"], 5)
        self.assertTrue(messages.endswith("12 pieces of 2 shapes, the longest 200 × 100 mm\n"))
        self.assertNotIn("warning", messages)

        self.cli("solve", *files, *options, "--generations=0", "--plan=plan.json")
        self.cli("check", *files, "plan.json", *options)
        self.cli("solve", *files, *options, "--generations=0", "--dxf", files[1], status=1)
        self.assertEqual(self.read(files[1]).decode(), dxf(5))

    def test_units(self):
        bare, inches = self.write("bare.dxf", dxf(0)), self.write("inches.dxf", dxf(1))
        pixels = self.write("pixels.svg", svg('<circle cx="48" cy="48" r="48"/>', ""))
        for arguments, unit, size, hint in (
            ([bare], "mm", 10, "--drawing-unit mm"),
            ([bare, "--unit=in"], "in", 10, None),
            ([inches], "in", 10, None),
            ([inches, "--unit=mm"], "mm", 254, None),
            ([inches, "--drawing-unit=cm"], "cm", 10, None),
            ([pixels, "--unit=mm"], "mm", 25.4, "--drawing-unit px"),
            ([pixels, "--drawing-unit=px"], "mm", 25.4, None),
        ):
            job, messages = self.imported(*arguments)
            self.assertEqual((job["unit"], rows(job)), (unit, [(size, size, 1)]), arguments)
            self.assertIn(hint, messages) if hint else self.assertNotIn("warning", messages)

        # Settling one drawing's doubt leaves the size of the others alone.
        job, messages = self.imported(inches, pixels, "--drawing-unit=px")
        self.assertEqual(rows(job), [(254, 254, 1), (25.4, 25.4, 1)])
        self.assertNotIn("warning", messages)

    def test_turned_copies_keep_their_grain(self):
        name = self.write("ells.svg", ells(90, 0, 270, 180, 0))
        job, messages = self.imported(name)
        self.assertEqual(rows(job), [(100, 200, 5)])
        self.assertRegex(messages, "warning: .*share a row.*--grain")
        for flags, wanted in (
            (["--grain=none"], [(100, 200, 5)]),
            (["--angles=any"], [(100, 200, 5)]),
            (["--angles=0,90,180,270"], [(100, 200, 5)]),
            (["--grain=horizontal"], [(100, 200, 2), (200, 100, 3)]),
            (["--grain=vertical"], [(200, 100, 2), (100, 200, 3)]),
            (["--angles=0"], [(100, 200, 1), (100, 200, 1), (200, 100, 1), (200, 100, 2)]),
        ):
            job, messages = self.imported(name, *flags)
            self.assertCountEqual(rows(job), wanted, flags)
            self.assertNotIn("warning", messages)
            self.assertEqual(job["pieces"][0].get("rotate", True), "al" not in flags[0])

    def test_grain_line_turns_its_part(self):
        line = '<path data-layer="Grain line" d="M20 10v80"/>'
        name = self.write("ells.svg", ells(30, 75, 200, extra=line))
        job, messages = self.imported(name)
        self.assertEqual((rows(job), job["pieces"][0]["rotate"]), ([(100, 200, 3)], False))
        self.assertNotIn("warning", messages)
        self.assertTrue(self.imported(name, "--grain=none")[0]["pieces"][0].get("rotate", True))

    def test_roles_and_drawn_stock(self):
        sheet = '<path stroke="green" d="M0 0h900v500l-400 400h-500z"/>'
        part = '<rect x="9" y="9" width="80" height="60"/>'
        part += '<circle stroke="red" cx="40" cy="40" r="9"/>'
        name = self.write("a.svg", svg(sheet + part))
        for role, holes, marks in ("auto", 0, 1), ("cut", 1, 0), ("ignore", 0, 0):
            job, _ = self.imported(name, "--colour=green=stock", f"--colour=#f00={role}")
            (piece,), (stock,) = job["pieces"], job["stock"]
            self.assertEqual([len(piece.get(k, [])) for k in ("holes", "marks")], [holes, marks])
            self.assertEqual("outline" in piece, role != "ignore")
            self.assertEqual((len(stock["outline"]), stock["quantity"]), (5, 1))
        self.assertIn("warning: Nothing is drawn", self.imported(name, "--layer=Cuts=cut")[1])

        table = self.write("list.csv", "Length (mm),Width\n300,200\n")
        job, _ = self.imported(table, "--stock", self.write("rest.svg", svg(sheet)), "--free-cuts")
        self.assertEqual(len(job["stock"][0]["outline"]), 5)

    def test_misuse(self):
        drawing, table = self.write("a.svg", ells(0)), self.write("a.csv", "Length,Width\n30,20\n")
        for *arguments, words in (
            (drawing, table, "Unexpected argument"),
            (table, "--sets=2", "only for drawings"),
            (drawing, "--header=1", "for tables"),
            (drawing, "--quantity=Elk=2", "there are: Ell"),
            (drawing, "--layer=Cut", "=”"),
            (drawing, "--layer=Cut=saw", "auto, cut"),
            (drawing, "--colour=reddish=cut", "no colour"),
            (drawing, "--angles=0,x", "--angles"),
            (drawing, "--angles=any", "--grain=vertical", "grain"),
            (drawing, "--drawing-unit=yd", "no unit"),
            (drawing, "--quantity=Ell=1000", "--sets=1000", "limit"),
        ):
            self.assertIn(words, self.cli("import", *arguments, status=2).stderr)
        gaping = self.write("open.svg", svg('<path d="M0 0h90v90h-90v-80"/>'))
        self.assertIn("not closed", self.cli("import", gaping, status=1).stderr)

    def test_exports_give_the_same_parts(self):
        for example in "stools-flat-pack.inlay", "shirts-roll.inlay":
            job = self.load(EXAMPLES / example)
            self.cli("solve", EXAMPLES / example, "--generations=0", "--svg=a.svg", "--dxf=a.dxf")
            for name in "a.svg", "a.dxf":
                found, messages = self.imported(name, "--unit", job["unit"], "--kerf=0")
                self.assertNotRegex(messages, "warning: (?!Copies)")
                self.assertEqual(len(profiles(found)), len(profiles(job)), (example, name))
                for ours, theirs in zip(profiles(job), profiles(found)):
                    self.assertEqual(ours[1:3], theirs[1:3], (example, name))
                    for a, b in zip(ours[3], theirs[3]):
                        self.assertAlmostEqual(a, b, delta=0.02 + 1e-4 * a, msg=(example, name))


if __name__ == "__main__":
    main()

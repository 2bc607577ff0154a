"""SVG and DXF, as an XML parser, librsvg and ezdxf read them."""

import struct
import xml.etree.ElementTree as ElementTree

import ezdxf
from cli_case import EXAMPLES, main
from export_case import AWKWARD_NAMES, ExportCase, awkward_job, job_of, on_one_line

INCHES = job_of(
    [{"label": "Side", "length": 23.625, "width": 11.25, "quantity": 2}],
    {"length": 96, "width": 48},
    kerf=0.125,
    unit="in",
)


def box_of(element):
    rect = element.find("{*}rect")
    return [float(rect.get(key)) for key in ("x", "y", "width", "height")]


class Drawings(ExportCase):
    def groups(self):
        root = ElementTree.fromstring(self.read("plan.svg"))
        groups = {group.get("id"): group for group in root.iterfind(".//{*}g")}
        self.assertEqual(len(groups), len(root.findall(".//{*}g")))
        return groups

    def drawing(self):
        document = ezdxf.readfile(self.folder / "plan.dxf")
        audit = document.audit()
        self.assertEqual([entry.message for entry in audit.errors + audit.fixes], [])
        return document

    def test_svg_titles_each_piece(self):
        plan = self.export(awkward_job(), "--svg=plan.svg")
        groups = self.groups()
        for number, sheet in enumerate(plan["sheets"], 1):
            left, top, _, height = box_of(groups.pop(f"sheet-{number}"))
            for index, placement in enumerate(sheet["placements"], 1):
                group = groups.pop(f"sheet-{number}-piece-{index}")
                name = on_one_line(AWKWARD_NAMES[placement["piece"]])
                self.assertEqual(group.findtext("{*}title"), f"{name}, 700 × 290 mm")
                self.assertIn(name, "".join(text.text for text in group.iterfind("{*}text")))
                wanted = left + placement["x"], top + height - placement["y"] - 290, 700, 290
                for found, measure in zip(box_of(group), wanted):
                    self.assertAlmostEqual(found, measure, places=4)
        self.assertEqual(groups, {})

    def test_svg_is_at_full_size(self):
        self.export(INCHES, "--svg=plan.svg")
        self.assertEqual(box_of(self.groups()["sheet-1-piece-1"])[2:], [600.075, 285.75])
        self.call("rsvg-convert", "-d", "10", "-p", "10", "-o", "plan.png", "plan.svg")
        width, _ = struct.unpack(">II", self.read("plan.png")[16:24])
        view_box = ElementTree.fromstring(self.read("plan.svg")).get("viewBox").split()
        self.assertAlmostEqual(width, float(view_box[2]) / 2.54, delta=1)

    def test_dxf_has_the_plan_on_its_layers(self):
        plan = self.export(awkward_job(), "--dxf=plan.dxf")
        document = self.drawing()
        space = document.modelspace()
        self.assertEqual(document.units, ezdxf.units.MM)
        self.assertTrue(all(entity.dxf.layer in document.layers for entity in space))
        self.assertTrue(all(line.closed for line in space.query("LWPOLYLINE")))

        wanted = []
        for stock, sheet in zip(space.query("*[layer=='STOCK']"), plan["sheets"], strict=True):
            for placement in sheet["placements"]:
                x, y = placement["x"], placement["y"] + stock[0][1]
                wanted.append([(x, y), (x + 700, y), (x + 700, y + 290), (x, y + 290)])
        pieces = space.query("LWPOLYLINE[layer=='PIECES']")
        self.assertEqual([list(piece.vertices()) for piece in pieces], wanted)
        n_cuts = sum(4 + len(sheet["cuts"]) for sheet in plan["sheets"])
        self.assertEqual(len(space.query("LINE[layer=='CUTS']")), n_cuts)

        names = [text.dxf.text for text in space.query("TEXT[layer=='NAMES']")]
        for name in AWKWARD_NAMES[:-1]:
            self.assertEqual(names.count(on_one_line(name)), 3, name)
        self.assertEqual(names.count("100%%%%%% ^ J"), 3)

    def test_dxf_keeps_inches(self):
        self.export(INCHES, "--dxf=plan.dxf")
        document = self.drawing()
        self.assertEqual(document.units, ezdxf.units.IN)
        piece = document.modelspace().query("*[layer=='PIECES']").first
        self.assertEqual(list(piece.vertices())[2], (23.625, 11.25))

    def test_squares_and_points(self):
        for name, field in ("board-squares", "squares"), ("lamps-points", "points"):
            job = EXAMPLES / f"{name}.inlay"
            outputs = "--plan=plan.json", "--svg=plan.svg", "--dxf=plan.dxf"
            self.cli("solve", job, "--generations=1", *outputs)
            count = len(self.load("plan.json")[field])
            self.assertEqual(len(self.groups()), count)
            self.assertEqual(len(self.drawing().modelspace().query("*[layer=='PIECES']")), count)
            self.call("rsvg-convert", "--width=200", "-o", "plan.png", "plan.svg")
            run = self.cli("export", job, "plan.json", "--labels=l", status=1)
            self.assertIn("needs a job with pieces", run.stderr)


if __name__ == "__main__":
    main()

"""Bars and outlines in every export, as other programs read them."""

import csv
import json
import xml.etree.ElementTree as ElementTree

import ezdxf
import ezdxf.bbox
from cli_case import main
from export_case import ExportCase
from shape_jobs import nest, workbench


class Shapes(ExportCase):
    def files(self, job, plan):
        return "export", self.write("job.json", job), self.write("plan.json", plan)

    def space(self, name):
        document = ezdxf.readfile(self.folder / name)
        audit = document.audit()
        self.assertEqual([entry.message for entry in audit.errors + audit.fixes], [])
        self.assertTrue(all(one.dxf.layer in document.layers for one in document.modelspace()))
        return document.modelspace()

    def rows(self, name):
        return list(csv.DictReader(self.read(name).decode("utf-8-sig").splitlines()))

    def test_bars_are_counted_as_bars(self):
        files = self.files(*workbench())
        summary = self.summary(*files, "--parts-csv=parts.csv", "--dxf=a.dxf")
        self.assertEqual((summary["sheets"], summary["bars"]), (1, 6))
        self.assertIn("1 sheet · 6 bars", self.cli(*files, "--svg=a.svg").stdout)
        self.call("rsvg-convert", "--width=200", "-o", "a.png", "a.svg")
        cleats = [row for row in self.rows("parts.csv") if row["Label"] == "Cleat"]
        self.assertEqual([(row["Width"], row["Form"]) for row in cleats], [("", "bar")] * 3)
        boxes = [
            ezdxf.bbox.extents([one]) for one in self.space("a.dxf").query("*[layer=='STOCK']")
        ]
        self.assertEqual([box.size.x for box in boxes], [2400, 1800, 2400, 2440, 2400])
        for above, below in zip(boxes, boxes[1:]):
            self.assertGreater(above.extmin.y, below.extmax.y)

    def test_bars_on_paper(self):
        self.cli(*self.files(*workbench()), "--pdf=a.pdf", "--labels=b.pdf")
        text = " ".join(self.page_texts("a.pdf"))
        for wanted in "Pine 38 × 89 mm", "4 bars alike · Bars 1, 5", "1510", "2363", "Keep 811 mm":
            self.assertIn(wanted, text)
        self.assertIn("520 mm 3 2 × #3 Short rail, 1 × #4 Brace 3", text)
        self.assertIn("Bar 1 (2 of 3)", " ".join(self.page_texts("b.pdf")))
        self.assert_legible("a.pdf", 25)

    def test_outlines_on_paper(self):
        self.cli(*self.files(*nest()), "--pdf=a.pdf", "--labels=b.pdf", "--parts-csv=a.csv")
        self.assert_legible("a.pdf", 25)
        self.assert_legible("b.pdf", 12)
        self.assertIn("Mirrored", " ".join(self.page_texts("b.pdf")))
        poses = {(row["Angle"], row["Mirrored"]) for row in self.rows("a.csv")}
        self.assertEqual(poses, {("0", "yes"), *((a, "no") for a in ("0", "30", "45", "90"))})

    def test_dxf_is_in_the_order_of_cutting(self):
        self.cli(*self.files(*nest()), "--dxf=a.dxf", "--file-per-sheet")
        space = self.space("a-1.dxf")
        circles = space.query("CIRCLE[layer=='PIECES']")
        self.assertEqual([one.dxf.radius for one in circles], [70, 90, 180, 200, 300, 25, 25, 25])
        side = space.query("LWPOLYLINE[layer=='PIECES']").first
        self.assertTrue(side.has_arc)
        self.assertTrue(ezdxf.bbox.extents([side]).extmax.isclose((1240, 520)))
        self.assertEqual(
            [one.rgb for one in space.query("*[layer=='Pocket _6_']")], [(255, 0, 0)] * 3
        )
        self.assertEqual(len(space.query("*[layer=='MARKS-cuts']")), 3)
        texts = [one.dxf.text for one in space.query("TEXT[layer=='MARKS']")]
        self.assertEqual(texts, ["<b>&%%%%%%d"] * 3)
        layers = [one.dxf.layer for one in space]
        first_piece = layers.index("PIECES")
        self.assertNotIn("MARKS", layers[first_piece:])
        self.assertEqual(len(self.space("a-2.dxf").query("*[layer=='STOCK']")), 2)

    def test_svg_is_for_a_machine(self):
        self.cli(*self.files(*nest()), "--svg=a.svg", "--file-per-sheet")
        root = ElementTree.fromstring(self.read("a-1.svg"))
        self.assertEqual((root.get("width"), root.get("viewBox")), ("2440mm", "0 0 2440 1220"))
        layers = {group.get("data-layer"): group for group in root.find("{*}g").iterfind("{*}g")}
        self.assertEqual(list(layers)[-1], "PIECES")
        self.assertEqual(layers["Pocket <6>"][0].get("stroke"), "#ff0000")
        self.assertEqual(layers["MARKS"][0].text, "<b>&%%d")
        disc = layers["PIECES"][0].find("{*}path")
        self.assertTrue(disc.get("d").startswith("M250 900A70 70 0 0 0 320 970"), disc.get("d"))
        self.assertNotIn(disc.get("stroke"), ("#000000", "#ff0000"))
        self.call("rsvg-convert", "--width=200", "-o", "a.png", "a-2.svg")

    def test_our_own_drawings_give_the_same_parts(self):
        self.cli(*self.files(*nest()), "--svg=a.svg", "--dxf=a.dxf")
        wanted = {"Ring": (1, 1, 0), "Collar": (1, 1, 0), "Pocket": (1, 0, 0), "Shelf": (1, 0, 0)}
        # The mirrored side is a part of its own.
        wanted |= {"Side 1": (3, 1, 3), "Side 2": (1, 1, 3)}
        for name in "a.svg", "a.dxf":
            found = {}
            for piece in json.loads(self.cli("import", name).stdout)["pieces"]:
                lists = piece.get("holes", []), piece.get("marks", [])
                found[piece["label"]] = piece.get("quantity", 1), *map(len, lists)
            self.assertEqual(found, wanted, name)

    def test_files_of_sheets_lose_nothing(self):
        files = *self.files(*workbench()), "--file-per-sheet"
        self.cli(*files, "--pdf=a.pdf", status=2)
        self.cli(*files, "--svg=-", status=2)
        self.assertIn("same file", self.cli(*files, "--dxf=a", "--plan=a-2", status=1).stderr)
        self.write("b-6.dxf", "old")
        self.assertIn("b-6.dxf", self.cli(*files, "--dxf=b.dxf").stderr)
        self.assertEqual(len(list(self.folder.glob("b*.dxf"))), 6)


if __name__ == "__main__":
    main()

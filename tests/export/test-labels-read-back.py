"""Labels, as Poppler and ZBar read them."""

import csv
import io
import re

from cli_case import main
from export_case import AWKWARD_NAMES, ExportCase, awkward_job, job_of, on_one_line

MILLIMETRE = 72 / 25.4
DOTS = 8  # to a millimetre, in a scan
# Columns and rows; then in millimetres a label's size, the first one's corner and the pitch across.
SHEETS = {
    "a4-3x7": (3, 7, 63.5, 38.1, 7.2, 15.15, 66.04),
    "a4-3x8": (3, 8, 63.5, 33.9, 7.2, 12.9, 66.04),
    "a4-3x8-full": (3, 8, 70, 36, 0, 4.5, 70),
    "a4-2x7": (2, 7, 99.1, 38.1, 4.65, 15.15, 101.6),
    "letter-3x10": (3, 10, 66.675, 25.4, 4.76, 12.7, 69.85),
    "letter-2x7": (2, 7, 101.6, 33.87, 3.97, 21.17, 106.36),
    "letter-2x5": (2, 5, 101.6, 50.8, 3.97, 12.7, 106.36),
}


class Labels(ExportCase):
    def scan(self, pdf, sheet):
        """Label by label, as on a whole page ZBar overlooks a code now and then."""
        self.call("pdftoppm", "-r", str(DOTS * 25.4), "-gray", "-singlefile", pdf, "page")
        _, size, _, pixels = self.read("page.pgm").split(b"\n", 3)
        stride = int(size.split()[0])
        columns, rows, *sizes = SHEETS[sheet]
        width, height, left, top, pitch = (round(size * DOTS) for size in sizes)
        names = [f"{place}.pgm" for place in range(columns * rows)][: 3 * len(AWKWARD_NAMES)]
        for place, name in enumerate(names):
            start = (top + place // columns * height) * stride + left + place % columns * pitch
            lines = (pixels[at:at + width] for at in range(start, start + height * stride, stride))
            (self.folder / name).write_bytes(b"P5 %d %d 255\n" % (width, height) + b"".join(lines))
        flags = "--quiet", "--nodbus", "-Sdisable", "-Sqrcode.enable"
        codes = self.call("zbarimg", *flags, *names).stdout.split("QR-Code:")[1:]
        return [code.removesuffix("\n") for code in codes]

    def test_codes_hold_the_names(self):
        for sheet in "a4-3x7", "letter-3x10":
            self.export(awkward_job(), "--labels=labels.pdf", f"--label-sheet={sheet}")
            codes = self.scan("labels.pdf", sheet)
            text = self.page_texts("labels.pdf")[0]
            self.assertEqual(len(codes), 3 * len(AWKWARD_NAMES))
            for row, name in enumerate(map(on_one_line, AWKWARD_NAMES), 1):
                wanted = f"#{row} {name}\n700x290 mm\n\nSheet {1 if row <= 4 else 2}.1"
                self.assertEqual(codes.count(wanted), 3, f"{wanted} in {codes}")
                self.assertEqual(text.count(f"#{row} {name}"), 3)

    def test_one_for_each_piece_in_the_order_sawn(self):
        pieces = [{"length": 1100 - 100 * i, "width": 390, "quantity": 13} for i in range(4)]
        self.export(job_of(pieces), "--labels=labels.pdf", "--parts-csv=parts.csv", "--paper=a4")
        parts = csv.DictReader(io.StringIO(self.read("parts.csv").decode("utf-8-sig")))
        pages = self.page_texts("labels.pdf")
        self.assertEqual([page.count("#") for page in pages], [21, 21, 10])
        self.assertEqual(re.findall(r"#(\d)", " ".join(pages)), [part["Piece"] for part in parts])
        self.assertIn("Sheet 1 (2 of 2)", pages[0])

    def test_used_labels_are_skipped(self):
        self.export(awkward_job(), "--labels=labels.pdf", "--paper=a4", "--labels-used=19")
        self.assertEqual([page.count("#") for page in self.page_texts("labels.pdf")], [2, 19])

    def test_text_stays_on_its_label(self):
        material = {"material": "Walnut veneer on birch plywood, both faces", "thickness": 18}
        piece = {"label": "Tall larder door, left hand " * 5, "length": 200.25, "width": 100.75}
        bands = {"top": {"name": "Walnut", "thickness": 2}, "left": {"name": "Maple"}}
        job = job_of(
            [{**piece, **material, "bands": bands, "quantity": 30}],
            {"length": 2440, "width": 1220, **material},
        )
        for sheet, (columns, rows, *sizes) in SHEETS.items():
            width, height, left, top, pitch = (size * MILLIMETRE for size in sizes)
            self.export(job, "--labels=labels.pdf", f"--label-sheet={sheet}")
            self.assert_legible("labels.pdf", 12)
            text = self.page_texts("labels.pdf")[0]
            for words in "#1 Tall", "200.25 × 100.75 mm", "Walnut veneer", "L2: Walnut", "Sheet 1":
                self.assertEqual(text.count(words), columns * rows, f"{words} on {sheet}")
            for word in next(self.page_words("labels.pdf"))[2]:
                x, y = (word.left - left) % pitch, (word.top - top) % height
                self.assertLess(x + word.right - word.left, width - 3, f"{word} on {sheet}")
                self.assertLess(y + word.bottom - word.top, height - 3, f"{word} on {sheet}")


if __name__ == "__main__":
    main()

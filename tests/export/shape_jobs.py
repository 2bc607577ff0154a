"""Jobs of bars and outlines, with plans that are written out rather than searched for."""

import math

from export_case import job_of

QUARTER = math.tan(math.pi / 8)


def circle(x, y, radius):
    return [[x - radius, y, 1], [x + radius, y, 1]]


def plan_of(*sheets):
    """Each sheet is its row of stock, its count and its placements."""
    return {
        "format": "inlay-plan",
        "version": 2,
        "sheets": [dict(zip(("stock", "count", "placements"), sheet)) for sheet in sheets],
        "unplaced": [],
    }


def at(piece, x, y=0, **pose):
    return {"piece": piece, "x": x, "y": y, **pose}


def finish(job, stock, *sheets):
    """Gives the job its stock, and each piece the quantity that the sheets hold."""
    job.update(version=2, stock=stock)
    for row, piece in enumerate(job["pieces"]):
        piece["quantity"] = sum(n for _, n, held in sheets for one in held if one["piece"] == row)
    return job, plan_of(*sheets)


def bar(job, stock, count, rows, x=0):
    placements = []
    for row in rows:
        placements.append(at(row, x))
        x += job["pieces"][row]["length"] + job["cutting"]["kerf"]
    return stock, count, placements


def workbench():
    """Lumber with a section, lumber that is only named, and plywood."""
    pine = {"material": "Pine", "thickness": 38, "width": 89}
    pieces = [
        {"label": "Leg", "length": 850, **pine},
        {"label": "Long rail", "length": 1500, **pine},
        {"label": "Short rail", "length": 520, **pine},
        {"label": "Brace", "length": 520, **pine},
        {"label": "Cleat", "length": 400, "material": "2x2"},
        {"label": "Top", "length": 1600, "width": 600, "material": "Plywood", "thickness": 18},
    ]
    stock = [
        {"form": "bar", "length": 2400, "cost": 6.5, "trim": {"left": 10, "right": 10}, **pine},
        {"form": "bar", "length": 1800, "material": "2x2", "defects": [KNOT]},
        {"length": 2440, "width": 1220, "material": "Plywood", "thickness": 18, "cost": 48},
    ]
    job = job_of(pieces, name="Workbench")
    return finish(
        job,
        stock,
        bar(job, 0, 3, [1, 0], x=10),
        (1, 1, [at(4, 0), at(4, 480), at(4, 883)]),
        bar(job, 0, 1, [2, 2, 3], x=10),
        (2, 1, [at(5, 0), at(5, 0, 603)]),
        bar(job, 0, 1, [1, 0], x=10),
    )


KNOT = {"x": 430, "y": 0, "length": 50, "width": 10}
SIDE = [[0, 0], [600, 0], [600, 200], [300, 200, -QUARTER], [200, 300], [200, 500], [0, 500]]
MARKS = [
    {"points": [[20, 450], [180, 450]], "layer": "Pocket <6>", "colour": "#ff0000"},
    {"points": [[400, 20, 0.5], [500, 20]], "layer": "cuts"},
    {"points": [[30, 380]], "text": "<b>&%%d", "height": 30, "colour": "#000000"},
]


def nest():
    """Holes, marks, a piece in a hole of a piece in a hole, and an irregular second sheet."""
    pieces = [
        {"label": "Ring", "outline": circle(300, 300, 300), "holes": [circle(300, 300, 200)]},
        {"label": "Collar", "outline": circle(0, 0, 180), "holes": [circle(0, 0, 90)]},
        {"label": "Pocket", "outline": circle(0, 0, 70)},
        {
            "label": "Side",
            "outline": SIDE,
            "holes": [circle(540, 100, 25)],
            "marks": MARKS,
            "angles": "any",
            "mirror": True,
        },
        {"label": "Shelf", "length": 400, "width": 150, "angles": "any"},
    ]
    used = {
        "outline": [[0, 0], [1200, 0], [1200, 400, 0.3], [700, 900], [0, 900]],
        "holes": [circle(900, 250, 100)],
        "trim": 10,
    }
    first = [at(0, 20, 20), at(1, 140, 140), at(2, 250, 250), at(3, 640, 20)]
    first += [at(3, 20, 680, mirrored=True), at(3, 1260, 20, angle=30), at(4, 700, 700, angle=45)]
    return finish(
        job_of(pieces, kerf=6, guillotine=False, name="Stool"),
        [{"length": 2440, "width": 1220, "trim": 10}, used],
        (0, 2, first),
        (1, 1, [at(3, 20, 20, angle=90)]),
    )

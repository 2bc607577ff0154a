import json

import jsonschema
from cli_case import EXAMPLES, SHELVES, SOURCE, CliCase, main

SCHEMA = json.loads((SOURCE / "data/inlay.schema.json").read_bytes())
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)


def names_in(value):
    if isinstance(value, dict):
        return set(value).union(*map(names_in, value.values()))
    return set().union(*map(names_in, value)) if isinstance(value, list) else set()


class Schema(CliCase):
    def test_examples_are_solved_whole_and_keep_the_schema(self):
        kinds = set()
        for example in EXAMPLES.glob("*.inlay"):
            self.cli("solve", example, "--generations", "0", "--plan", "plan", "--job", "job")
            for name in example, "plan", "job":
                VALIDATOR.validate(self.load(name))
            kinds.add(self.load(example)["kind"])
        self.assertEqual(kinds, set(SCHEMA["$defs"]["job"]["properties"]["kind"]["enum"]))

    def test_schema_and_manual_know_every_field(self):
        VALIDATOR.check_schema(SCHEMA)
        jobs = [
            self.load(SOURCE / f"tests/io/fixtures/version-{n}.inlay") for n in (1, 2, "2-shapes")
        ]
        for job in jobs:
            VALIDATOR.validate(job)
        manual = (SOURCE / "docs/format.md").read_text(encoding="utf-8")
        for name in names_in(jobs) - {"later", "nested"}:
            self.assertIn(name, names_in(SCHEMA))
            self.assertIn(f"`{name}`", manual)

    def test_bars_and_outlines_are_read_and_written_within_the_schema(self):
        fixture = SOURCE / "tests/io/fixtures/version-2-shapes.inlay"
        self.cli("check", fixture)
        VALIDATOR.validate(json.loads(self.cli("import", fixture).stdout))
        bars = self.load(fixture)
        bars["pieces"] = bars["pieces"][:2]
        bars["stock"] = bars["stock"][:2]
        del bars["plan"]
        path = self.write("bars.json", bars)
        self.cli("solve", path, "--generations", "0", "--plan", "plan", "--job", "job")
        for name in "plan", "job":
            VALIDATOR.validate(self.load(name))

    def test_schema_refuses_what_inlay_refuses(self):
        for change in [
            {"version": 3},
            {"version": 2, "edge_weight": -2},
            {"version": 2, "stock": [{"form": "bar", "width": 500}]},
            {"version": 2, "stock": [{"form": "tube", "length": 900, "width": 500}]},
            {"version": 2, "stock": [{"length": 900}]},
            {"version": 2, "pieces": [{"length": 9, "width": 9, "angles": []}]},
            {"version": 2, "pieces": [{"outline": [[0, 0], [9], [0, 9]]}]},
            {"version": 2, "pieces": [{"length": 9, "width": 9, "marks": [{"text": "A"}]}]},
            {"stock": [{"form": "bar", "length": 900}]},
            {"version": 2, "unfinished": [{"in": "drawer"}]},
            {"unit": "ft"},
            {"kind": "roll"},
            {"kind": "fill", "goal": "spacing"},
            {"pieces": [{"length": 0, "width": 1}]},
            {"pieces": [{"length": 1}]},
            {"stock": [{"length": 9, "width": 9, "trim": "1"}]},
        ]:
            self.assertFalse(VALIDATOR.is_valid({**SHELVES, **change}), change)
            self.cli("solve", self.write("job.json", {**SHELVES, **change}), status=1)


if __name__ == "__main__":
    main()

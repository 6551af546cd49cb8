"""Draws the made-up river town, and writes it into its example and its lesson.

Run it from the project's root: python3 resources/sources/river_town.py build/dev/bin/relaylab-cli
It replaces only "streets" in each, so their points, zones and parcels can be edited by hand.
"""
import json
import math
import random
import re
import subprocess
import sys
import tempfile

TARGETS = ["resources/examples/river-town.json", "resources/lessons/16-real-streets.json"]
BLOCK_KM = 0.36
ROWS = 12  # on each side of the middle
BRIDGE_ROWS = (-9, 7)
ROAD_ROWS = (-9, -1, 7)
KM_PER_DEGREE_EAST, KM_PER_DEGREE_NORTH = 111.3195, 110.5743  # at the equator

chance = random.Random(1)
nodes = {}
ways = []


def river(y):
    return 0.75 * math.sin(0.62 * y + 0.4) + 0.16 * math.sin(1.7 * y)


def half_width(y):
    return 0.3 + 0.05 * math.cos(1.1 * y)


def crossing(side, column, row):
    """The streets follow the bank near the river, and straighten away from it."""
    y = row * BLOCK_KM + 0.22 * math.sin(0.33 * column + side) * min(1, column / 4)
    x = river(y) * math.exp(-column / 9) + side * (0.5 + column * BLOCK_KM)
    return x + 0.07 * math.sin(0.8 * row + column / 3) * min(1, column / 3), y


def is_built(side, column, row):
    edge = 1 + 0.09 * math.sin(1.3 * row + 2 * side) + 0.07 * math.cos(0.9 * column)
    return math.hypot(column / 17, row / (ROWS + 0.5)) < edge and abs(row) <= ROWS


def add_way(corners, **tags):
    ways.append(([nodes.setdefault(corner, len(nodes) + 1) for corner in corners], tags))


def add_street(side, start, end, kind):
    if not (is_built(side, *start) and is_built(side, *end)):
        return
    if kind != "residential" or chance.random() > 0.08 + 0.012 * start[0]:
        add_way([crossing(side, *start), crossing(side, *end)], highway=kind)


def add_bank(side):
    for column in range(20):
        for row in range(-ROWS, ROWS + 1):
            across = "primary" if row in ROAD_ROWS else "tertiary" if row in (-5, 3) else "residential"
            along = "secondary" if column in (0, 7) else "tertiary" if column == 12 else "residential"
            add_street(side, (column, row), (column + 1, row), across)
            add_street(side, (column, row), (column, row + 1), along)


def add_water():
    heights = [step / 8 for step in range(-44, 45)]
    shore = [(river(y) - half_width(y), y) for y in heights]
    shore += [(river(y) + half_width(y), y) for y in reversed(heights)]
    add_way(shore + shore[:1], natural="water")


def place(corner):
    return f'lon="{corner[0] / KM_PER_DEGREE_EAST:.7f}" lat="{corner[1] / KM_PER_DEGREE_NORTH:.7f}"'


def as_osm():
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">']
    lines += [f'<node id="{number}" {place(corner)}/>' for corner, number in nodes.items()]
    for number, (members, tags) in enumerate(ways, 1):
        lines.append(f'<way id="{number}">' + "".join(f'<nd ref="{member}"/>' for member in members)
                     + "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()) + "</way>")
    return "\n".join(lines + ["</osm>"])


def imported_streets(program):
    with tempfile.TemporaryDirectory() as folder:
        with open(f"{folder}/town.osm", "w", encoding="utf-8") as file:
            file.write(as_osm())
        with open(f"{folder}/base.json", "w", encoding="utf-8") as file:
            json.dump({"format": "relaylab-scenario", "version": 1, "geo_origin": {"lon": 0, "lat": 0},
                       "points": [{"id": "A", "x": 2, "y": 0}]}, file)
        command = [program, "import", "--into", f"{folder}/base.json", "--streets", f"{folder}/town.osm"]
        scenario = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return scenario["streets"] | {"credit": ""}  # nothing here is OpenStreetMap's


def main():
    add_bank(-1)
    add_bank(1)
    for row in BRIDGE_ROWS:
        add_way([crossing(-1, 0, row), crossing(1, 0, row)], highway="primary")
    add_water()
    streets = '"streets": ' + json.dumps(imported_streets(sys.argv[1]))
    for path in TARGETS:
        with open(path, encoding="utf-8") as file:
            text = re.sub(r'"streets": \{[^}]*\}', lambda _: streets, file.read())
        with open(path, "w", encoding="utf-8") as file:
            file.write(text)


if __name__ == "__main__":
    main()

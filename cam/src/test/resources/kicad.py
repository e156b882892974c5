"""Prints, as JSON, what KiCad makes of a board: its errors and warnings, and each layer's copper in the panel's frame."""
import json
import re
import sys

import pcbnew

path, report, *layers = sys.argv[1:]
board = pcbnew.LoadBoard(path)
origin = board.GetDesignSettings().GetAuxOrigin()
pcbnew.WriteDRCReport(board, report, pcbnew.EDA_UNITS_MILLIMETRES, True)


def corners(chain):
    points = map(chain.CPoint, range(chain.PointCount()))
    return [[(point.x - origin.x) / 1e6, (origin.y - point.y) / 1e6] for point in points]


def rings(layer):
    copper = pcbnew.SHAPE_POLY_SET()
    board.ConvertBrdLayerToPolygonalContours(board.GetLayerID(layer), copper)
    copper.Simplify(copper.PM_FAST)
    for island in range(copper.OutlineCount()):
        yield corners(copper.Outline(island))
        yield from (corners(copper.Hole(island, hole)) for hole in range(copper.HoleCount(island)))


with open(report, encoding="utf-8") as text:
    errors = re.findall(r"^(\[\w+\]:.*)\n.*Severity: (?:error|warning)", text.read(), re.M)
json.dump({"errors": errors, "copper": {layer: list(rings(layer)) for layer in layers}}, sys.stdout)

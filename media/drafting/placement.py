"""Finds each label a place where it touches no other label and, if it can, no line."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path
from numpy.typing import NDArray

from media.drafting.lettering import Lettering, letter
from media.drafting.sketch import XY, Label, Sketch, along, bearing
from media.writing.prose import runs

Box = tuple[float, float, float, float]
_GAP = 4.0
_CLEARANCE = 1.5
_LABEL_CLEARANCE = 3.0
_NEAR = (0.0, 4.0, 9.0)


@dataclass(frozen=True)
class Placed:
    label: Label
    lettering: Lettering
    box: Box
    leader: tuple[XY, XY] | None
    """The line back to the anchor of a label that had to move away."""
    covers_line: bool


def place_labels(sketch: Sketch) -> list[Placed]:
    lines = _segments(sketch)
    taken = np.empty((0, 4))
    placed = []
    for label in sketch.labels:
        lettering = letter(tuple(runs(label.tag.text, sketch.language)), label.size, label.upright)
        fallback = None
        for tried, (anchor, side, distance) in enumerate(_candidates(label)):
            box = _box_beside(anchor, side, distance, lettering)
            if _overlaps(taken, box):
                continue
            leader = (anchor, _nearest_point(box, anchor)) if distance > _NEAR[-1] else None
            candidate = Placed(label, lettering, box, leader, _crosses(lines, box))
            fallback = fallback or candidate
            if not candidate.covers_line or tried > 120:
                break
        assert fallback
        placed.append(fallback if candidate.covers_line else candidate)
        taken = np.vstack([taken, placed[-1].box])
        if line := placed[-1].leader:
            lines = np.vstack([lines, np.ravel(line)])
    return placed


def _candidates(label: Label) -> Iterator[tuple[XY, XY, float]]:
    for distance in _NEAR:
        yield from ((anchor, side, distance) for anchor, side in label.spots)
    anchor, side = label.spots[0]
    facing = math.degrees(math.atan2(side[1], side[0]))
    for distance in range(16, 2000, 11):
        yield from (
            (anchor, bearing(facing + turn), distance) for turn in (0, 30, -30, 60, -60, 90, -90, 135, -135, 180)
        )


def _box_beside(anchor: XY, side: XY, distance: float, lettering: Lettering) -> Box:
    x, y = along(anchor, side, _GAP + distance)
    reach = max(abs(side[0]), abs(side[1])) or 1
    left = x + (side[0] / reach - 1) * lettering.width / 2
    bottom = y + (side[1] / reach - 1) * lettering.height / 2
    return left, bottom, left + lettering.width, bottom + lettering.height


def _nearest_point(box: Box, point: XY) -> XY:
    return min(max(point[0], box[0] - 2), box[2] + 2), min(max(point[1], box[1] - 2), box[3] + 2)


def _overlaps(boxes: NDArray[np.float64], box: Box) -> bool:
    x0, y0, x1, y1 = np.add(box, np.array([-1, -1, 1, 1]) * _LABEL_CLEARANCE)
    return bool(((boxes[:, 0] < x1) & (boxes[:, 2] > x0) & (boxes[:, 1] < y1) & (boxes[:, 3] > y0)).any())


def _crosses(lines: NDArray[np.float64], box: Box) -> bool:
    """A segment misses a box if they are apart along x, along y, or along the segment's normal."""
    half_x, half_y = (box[2] - box[0]) / 2 + _CLEARANCE, (box[3] - box[1]) / 2 + _CLEARANCE
    x = (lines[:, 0] + lines[:, 2] - box[0] - box[2]) / 2
    y = (lines[:, 1] + lines[:, 3] - box[1] - box[3]) / 2
    dx, dy = (lines[:, 2] - lines[:, 0]) / 2, (lines[:, 3] - lines[:, 1]) / 2
    apart = (abs(x) > half_x + abs(dx)) | (abs(y) > half_y + abs(dy))
    return not (apart | (abs(x * dy - y * dx) > half_x * abs(dy) + half_y * abs(dx))).all()


def _segments(sketch: Sketch) -> NDArray[np.float64]:
    found = [np.empty((0, 4))]
    for shape in sketch.shapes:
        if shape.pen or shape.hatch is not None:
            vertices = np.asarray(shape.path.vertices)
            pairs = np.hstack([vertices[:-1], vertices[1:]])
            found.append(pairs if shape.path.codes is None else pairs[np.asarray(shape.path.codes)[1:] != Path.MOVETO])
    return np.concatenate(found)

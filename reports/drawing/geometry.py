"""Arcs and boxes in the plane."""

import math
from collections.abc import Iterable

from shaftwise.reports.drawing.sheet import Box, Point

_ARC_STEP = 6  # degrees


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    count = max(2, math.ceil(abs(end - start) / _ARC_STEP))
    angles = (math.radians(start + (end - start) * index / count) for index in range(count + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def overlap(one: Box, other: Box, gap: float = 0) -> bool:
    return one[0] < other[2] + gap and other[0] < one[2] + gap and one[1] < other[3] + gap and other[1] < one[3] + gap

"""What makes a drawing readable on a phone."""

from itertools import combinations

from media.drafting.export import SCREEN_WIDTH, frame
from media.drafting.placement import place_labels


def check_legible(sketch, about=None):
    labels = place_labels(sketch)
    for one, other in combinations(labels, 2):
        (ax0, ay0, ax1, ay1), (bx0, by0, bx1, by1) = one.box, other.box
        assert ax1 < bx0 or bx1 < ax0 or ay1 < by0 or by1 < ay0, (one.label.tag, other.label.tag, about)
    left, _bottom, right, _top = frame(sketch, labels)
    # A wider picture is shrunk to the screen, and its lettering with it.
    assert right - left <= 1.3 * SCREEN_WIDTH, about
    return labels

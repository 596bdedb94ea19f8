"""Comparing a solution with values worked out by hand."""

import pytest

from tests.cases import slip


def results(worked):
    """In newtons, millimetres, megapascals and radians."""
    return {name: getattr(result, "value", result) for name, result in worked.results.items()}


def assert_by_hand(worked, expected, rel=1e-3):
    """A key is a result's name, or «step/mistake» for the value to which that mistake leads."""
    got = results(worked)
    found = {key: slip(worked, *key.split("/")) if "/" in key else got[key] for key in expected}
    near = {key: it if isinstance(it, str) else pytest.approx(it, rel=rel, abs=0) for key, it in expected.items()}
    assert found == near

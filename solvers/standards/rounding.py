"""Limits rounded to three figures on the safe side, so that they still pass as printed."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context


def rounded_down(value: float) -> float:
    return float(Context(3, ROUND_FLOOR).create_decimal(f"{value:.12g}"))


def rounded_up(value: float) -> float:
    return float(Context(3, ROUND_CEILING).create_decimal(f"{value:.12g}"))

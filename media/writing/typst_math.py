"""Formulas as typst markup, cut into pieces that each fit a line."""

import re
import unicodedata
from collections.abc import Callable

from media.writing.layout import MINUS, TIMES, Brackets, Call, Fraction, Node, Power, Root, Row, is_sum, width
from media.writing.prose import NBSP, Symbol

Piece = tuple[str, str]
"""An operator, at which the line may break, and the markup after it."""
POWER = re.compile("([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
OPERATORS = {"": "", "+": "+", MINUS: "-", TIMES: "tight", "/": "slash"}


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def value_markup(text: str) -> str:
    """A number with its unit, such as "2,81·10⁶ мм³"."""
    number, space, unit = text.partition(NBSP) if re.search("[^\\W\\d¹²³⁰-⁹]|%", text) else (text, "", "")
    while group := re.match(rf"(\d{{3}}){NBSP}(.*)", unit):
        number, unit = f"{number}{NBSP}{group[1]}", group[2]
    parts = [_with_powers(factor, _number) for factor in number.split(TIMES)]
    return " tight ".join(parts) + (_with_powers(NBSP + unit, quoted) if space else "")


def _with_powers(text: str, set_base: Callable[[str], str]) -> str:
    bases, powers = POWER.split(text)[::2], [*map(plain_digits, POWER.findall(text)), ""]
    return "".join(
        f"attach({set_base(base) or quoted('')}, tr: {_number(power)})" if power else set_base(base)
        for base, power in zip(bases, powers, strict=True)
        if base or power
    )


def plain_digits(superscript: str) -> str:
    return unicodedata.normalize("NFKC", superscript)


def _number(text: str) -> str:
    """Digits are set as mathematics: as quoted text they would get a word's spaces around them."""
    tokens = re.findall(r"[0-9]+(?:\.[0-9]+)?|[,−°]|[^0-9,−°]+", text)
    marks = {",": "decimal", MINUS: "-", "°": "degree", NBSP: "thin"}
    return (
        " ".join(token if re.match("[0-9]", token) else marks.get(token) or quoted(token) for token in tokens) or '""'
    )


def symbol_markup(symbol: Symbol) -> str:
    base = _with_powers(symbol.base.rstrip("′"), _letters)
    scripts = "".join(
        f", {corner}: {_script(text)}"
        for corner, text in (("br", symbol.subscript), ("tr", symbol.superscript))
        if text
    )
    if symbol.base.endswith("′") and not symbol.superscript:
        scripts += ", tr: prime"
    markup = f"attach({base}{scripts})" if scripts else base
    if symbol.opening:
        markup = f"bracket.l {markup} bracket.r"
    return markup + (" prime" if symbol.closing.endswith("′") else "")


def _letters(text: str) -> str:
    """Latin and Greek letters are set as variables; anything else is upright text."""
    return " ".join(
        part if re.fullmatch("[A-Za-zΑ-ω]", part) else quoted(part)
        for part in re.findall("[A-Za-zΑ-ω]|[^A-Za-zΑ-ω]+", text)
    )


def _script(text: str) -> str:
    text = text.replace("-", MINUS)
    return quoted(text) if re.search("[a-z]{2}", text) else _letters(text)


def markup(node: Node) -> str:
    match node:
        case Symbol():
            return symbol_markup(node)
        case Row(items):
            return " ".join(f"{OPERATORS[operator]} {markup(operand)}" for operator, operand in items).strip()
        case Fraction(above, below):
            return f"frac({_storey(above)}, {_storey(below)})"
        case Power(Symbol(opening="", superscript="") as base, exponent) if "′" not in base.base:
            subscript = f", br: {_script(base.subscript)}" if base.subscript else ""
            return f"attach({_letters(base.base)}{subscript}, tr: {_exponent(exponent)})"
        case Power(base, exponent):
            return f"attach({markup(base)}, tr: {_exponent(exponent)})"
        case Root(radicand, degree):
            return f"sqrt({markup(radicand)})" if degree == 2 else f"root({degree}, {markup(radicand)})"
        case Brackets(inside, bars):
            return f"abs({markup(inside)})" if bars else f"lr(({markup(inside)}))"
        case Call(function, (str() | Symbol() | Fraction() as argument,)):
            return f"op({quoted(function)}) {markup(argument)}"
        case Call(function, arguments):
            return f"op({quoted(function)}) lr(({' semi '.join(map(markup, arguments))}))"
    return _number(node)


def _storey(node: Node) -> str:
    """A fraction inside a fraction keeps its size."""
    text = markup(node)
    return f"display({text})" if "frac(" in text else text


def _exponent(node: Node) -> str:
    return f"{markup(node.above)} slash {markup(node.below)}" if isinstance(node, Fraction) else markup(node)


def terms(node: Node, room: float) -> list[Piece]:
    """A sum that would fill a line may break between its terms, so that it shares lines with its symbol and result."""
    if isinstance(node, Row) and is_sum(node) and width(node) > 0.8 * room:
        return _row_pieces(node, room)
    return pieces(node, room)


def _row_pieces(row: Row, room: float) -> list[Piece]:
    return [piece for operator, operand in row.items for piece in _led_by(operator, pieces(operand, room))]


def pieces(node: Node, room: float) -> list[Piece]:
    """What is too wide for a line, a fraction or a root included, is rewritten so that it can break."""
    if width(node) <= room:
        return [("", markup(node))]
    match node:
        case Row():
            return _row_pieces(node, room)
        case Fraction(above, below):
            over = Brackets(above) if is_sum(above) else above
            under = Brackets(below) if isinstance(below, Row | Fraction) else below
            return pieces(over, room) + _led_by("/", pieces(under, room))
        case Brackets(inside, bars):
            return _between("bar.v" if bars else "paren.l", pieces(inside, room - 2), "bar.v" if bars else "paren.r")
        case Power(Brackets(inside, False), exponent):
            return _between("paren.l", pieces(inside, room - 2), f"attach(paren.r, tr: {_exponent(exponent)})")
        case Root(radicand, degree):
            return _between("bracket.l", pieces(radicand, room - 3), f'attach(bracket.r, tr: "1/{degree}")')
        case Call(function, arguments):
            leading = [_between("", pieces(argument, room - 5), "semi") for argument in arguments[:-1]]
            flat = [piece for each in leading for piece in each] + pieces(arguments[-1], room - 5)
            return _between(f"op({quoted(function)}) paren.l", flat, "paren.r")
    return [("", markup(node))]


def _led_by(operator: str, parts: list[Piece]) -> list[Piece]:
    (own, first), *rest = parts
    return [(operator, f"{OPERATORS[own]} {first}"), *rest] if operator else parts


def _between(opening: str, parts: list[Piece], closing: str) -> list[Piece]:
    (own, first), *rest = parts
    parts = [("", f"{opening} {OPERATORS[own]} {first}"), *rest]
    return [*parts[:-1], (parts[-1][0], f"{parts[-1][1]} {closing}")]

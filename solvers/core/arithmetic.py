"""Arithmetic as students type it, read by a bounded grammar."""

import math
import re
from collections.abc import Callable, Sequence
from functools import cache

from lark import Lark, LarkError, Token, Tree

from solvers.core.phrase import Refusal, Unreadable, _

MAX_LENGTH = 4096
MAX_DEPTH = 20
MAX_OPERATIONS = 200
MAX_EXPONENT = 40
MAX_MAGNITUDE = 1e40
TOO_LONG = _("That is too long: at most {limit} characters, please.", limit=MAX_LENGTH)

# A variable is "@" and its number: the caller knows the symbols and puts these in their place.
# Juxtaposition binds tighter than division, as on paper: F/2kl is F/(2kl).
_GRAMMAR = r"""
?sum: product | sum "+" product -> add | sum "-" product -> subtract
?product: signed | product "*" signed -> multiply | product "/" signed -> divide
?signed: adjacent | "-" signed -> negate | "+" signed
?adjacent: power | adjacent named_power -> multiply
?power: number_power | named_power
?number_power: number | number "^" exponent -> raise_to
?named_power: named | named "^" exponent -> raise_to | FUNCTION argument -> call
?argument: number | named
?exponent: number_power | named_power | "-" exponent -> negate | "+" exponent
?number: NUMBER -> number | NUMBER "°" -> degrees
?named: "π" -> pi | VARIABLE -> variable | "(" sum ")"
FUNCTION: "√" | "∛" | "∜" | "sin" | "cos" | "tan" | "atan" | "ln" | "abs"
VARIABLE: /@\d+;/
NUMBER: /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/
%ignore " "
"""
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "√": math.sqrt,
    "∛": math.cbrt,
    "∜": lambda value: math.pow(value, 0.25),
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "ln": math.log,
    "abs": abs,
}
_PLAIN_NUMBER = re.compile(r" ?(-?[0-9]{1,15})(?:[.,]([0-9]{1,20}))? ?")
_SIGNS = str.maketrans("−–—‒·•×⋅∙∗\\÷:[]{}", "----******///()()")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"\s+", " "),
        (r"(?<![\d.,])([1-9]\d{0,2})((?: \d{3})+)(?!\d)", lambda found: found[0].replace(" ", "")),
        (r",(?=\d)", "."),
        (r"(?<=\d)[еe](?=[+-]?\d)", "e"),
        (r"(?<=[\d)]) ?[xх] ?(?=[\d(])", "*"),
        (r"\*\*", "^"),
        (r"³√|cbrt", "∛"),
        (r"⁴√", "∜"),
        (r"sqrt|корень(?: из)?", "√"),
        (r"[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda found: f"^({found[0].translate(_SUPERSCRIPTS)})"),
        (r"(\* ?10)\(([+-]?\d{1,2})\)", r"\1^(\2)"),
        (r"(\* ?10)(-\d{1,2})(?![\d.*/^])", r"\1^(\2)"),
        (r"(?<![a-zа-я])(?:pi|пи|п)(?![a-zа-я])", "π"),
        (r"arctg|arctan", "atan"),
        (r"tg", "tan"),
        (r"\|([^|]*)\|", r" abs(\1)"),
    ]
]


def tidy(text: str) -> str:
    """One spelling for the many ways to type a number, a sign or a power."""
    if len(text) > MAX_LENGTH:
        raise Refusal(TOO_LONG)
    text = text.translate(_SIGNS)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)  # type: ignore[call-overload]
    return text.strip()


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sum", parser="lalr")


def parse(tidied: str) -> Tree[Token]:
    depth = 0
    for character in tidied:
        depth += (character == "(") - (character == ")")
        if depth > MAX_DEPTH:
            raise Refusal(_("Too many nested brackets: at most {limit} levels.", limit=MAX_DEPTH))
    if len(re.findall(r"[-+*/^(@π√∛∜]|[a-z]{2,3}", tidied)) > MAX_OPERATIONS:
        raise Refusal(_("That expression is too long: at most {limit} operations.", limit=MAX_OPERATIONS))
    try:
        return _parser().parse(tidied)
    except LarkError:
        raise Unreadable(_("I could not read that as a number.")) from None


def evaluate(tree: Tree[Token], variables: Sequence[float] = ()) -> float:
    try:
        return _evaluate(tree, variables)
    except ZeroDivisionError:
        raise Refusal(_("That has a division by zero.")) from None
    except OverflowError:
        raise Refusal(_("That number is too large.")) from None
    except ValueError:
        raise Refusal(_("That has no value: check what stands under the root or in the power.")) from None


def calculate(text: str) -> float:
    if plain := _PLAIN_NUMBER.fullmatch(text):
        return float(f"{plain[1]}.{plain[2] or 0}")
    return evaluate(parse(tidy(text).replace("@", "?")))


def _evaluate(tree: Tree[Token], variables: Sequence[float]) -> float:
    token = str(tree.children[0]) if tree.children and isinstance(tree.children[0], Token) else ""
    operands = [_evaluate(child, variables) for child in tree.children if isinstance(child, Tree)]
    match str(tree.data), operands:
        case "number", []:
            value = float(token)
        case "degrees", []:
            value = math.radians(float(token))
        case "pi", []:
            value = math.pi
        case "variable", []:
            value = variables[int(token[1:-1])]
        case "call", [argument]:
            value = _FUNCTIONS[token](_angle(tree, argument) if token in ("sin", "cos", "tan") else argument)
        case "negate", [operand]:
            value = -operand
        case "add", [left, right]:
            value = left + right
        case "subtract", [left, right]:
            value = left - right
        case "multiply", [left, right]:
            value = left * right
        case "divide", [left, right]:
            value = left / right
        case _:
            base, exponent = operands
            if abs(exponent) > MAX_EXPONENT:
                raise OverflowError
            value = math.pow(base, exponent)
    if not abs(value) <= MAX_MAGNITUDE:
        raise OverflowError
    return value


def _angle(call: Tree[Token], argument: float) -> float:
    """Bare numbers under a sine are degrees, as on a student's calculator."""
    in_radians = any(part.data in ("degrees", "pi", "variable", "call") for part in list(call.iter_subtrees())[:-1])
    return argument if in_radians else math.radians(argument)

"""Symbols as students type them: Cyrillic for Latin, names for Greek letters, subscripts run in."""

import re
from functools import lru_cache

from solvers.core.phrase import LANGUAGES, Notation

_LOOKALIKES = str.maketrans("АВЕКМНОРСТХУаеорсухкмт₀₁₂₃₄₅₆₇₈₉ϕɸ∆ϭб₋−", "ABEKMHOPCTXYaeopcyxkmt0123456789φφΔσδ--")
_GREEK = {
    "α": "alpha|альфа",
    "β": "beta|бет+а",
    "δ": "delta|дельта",
    "ε": "epsilon|эпсилон",
    "η": "eta|эта|кпд",
    "λ": "lambda|лямбда",
    "μ": "mu|мю",
    "σ": "sigma|сигма",
    "τ": "tau|тау",
    "φ": "phi|фи",
    "χ": "chi|хи",
    "ψ": "psi|пси",
    "ω": "omega|омега",
}
_GREEK_NAME = re.compile("|".join(f"(?P<{letter}>{names})" for letter, names in _GREEK.items()), re.IGNORECASE)


def fold(text: str) -> str:
    """One spelling for everything that looks like the same symbol. Case is kept: D is not d."""
    text = _GREEK_NAME.sub(lambda found: found.lastgroup or "", text)
    return re.sub(r"[_′'`’ ]", "", text).translate(_LOOKALIKES)


@lru_cache(maxsize=2048)
def spellings(symbol: str) -> frozenset[str]:
    """The folded forms of a symbol in both languages."""
    forms = {fold(Notation(symbol).in_language(language)) for language in LANGUAGES} - {""}
    # The booklets put the subscript of an allowable stress now inside the brackets, now after them.
    return frozenset(forms) | {re.sub(r"^\[(.)(.+)\]$", r"[\1]\2", form) for form in forms}

"""The free-text matcher on model-labelled answers that were written apart from the key points.

Do not tune on them: once their misses have guided a change, they measure nothing and a new set must be written.
"""

from collections import Counter
from pathlib import Path

from dialogs.questions.bank import bank
from dialogs.questions.matcher import grade

ANSWERS = Path(__file__).parents[1] / "dialogs/questions/held_out.tsv"
VERDICTS = ("right", "partial", "wrong")


async def measure():
    rows = [line.split("\t") for line in ANSWERS.read_text("utf-8").splitlines()]
    counts = Counter((label, grade(bank().questions[name], text).verdict) for name, label, text in rows)
    for label in (*VERDICTS, "negated"):
        print(f"  labelled {label}: judged", ", ".join(f"{each} {counts[label, each]}" for each in VERDICTS))
    agreed = sum(counts[each, each] for each in VERDICTS) + counts["negated", "wrong"]
    wrong = sum(label in ("wrong", "negated") for _name, label, _text in rows)
    accepted = counts["wrong", "right"] + counts["negated", "right"]
    print(f"  Agreement: {agreed} of {len(rows)}, {agreed / len(rows):.1%} (aim: 90%)")
    print(
        f"  Wrong or negated answers accepted as right: {accepted} of {wrong}, {accepted / wrong:.1%} (aim: under 3%)"
    )

"""Any text is either read or refused with a reason in both languages."""

import math

from hypothesis import example, given, settings
from hypothesis import strategies as st

from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import LANGUAGES, Refusal
from solvers.reading.statement import read_statement
from solvers.subjects.welds.inputs import AXIAL_FORCE, WIDTH

PIECES = (
    "0 1 7 10 105 999 ٣ , . e е - − + * ** · х / \\ ^ ² ⁻ ( ) [ ] { } | = : ; % ° ′ √ π sin tg ln @ $ _ Ø "
    "кН м мм т с МПа F b D P k σт [σ] М16 75x8 сила ширина рис nan"
)
texts = st.lists(st.sampled_from([*PIECES.split(), " ", " ", "\n"]) | st.characters(), max_size=25).map("".join)
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


@seeded
@given(texts, st.sampled_from([AXIAL_FORCE, WIDTH]))
@example("-" * 4000 + "1", WIDTH)
@example("2^" * 199 + "2", WIDTH)
@example("1" + "м" * 31, WIDTH)
@example("1x" * 2000 + "!", WIDTH)
def test_a_number_is_finite_or_refused(text, field):
    try:
        value = field.read(text).value.value
    except Refusal as refusal:
        reasons = [plain(refusal.reason, language) for language in LANGUAGES]
    else:
        assert 0 < value < math.inf
        return
    assert all(reasons)


@seeded
@given(texts, st.sampled_from(list(PROBLEMS)))
@example("a=" * 2000, "weld.tee")
@example("1 " * 2000, "weld.tee")
@example("допускаемое напряжение " * 170 + "5", "weld.lap")
def test_what_a_statement_gives_can_be_stored(text, problem):
    statement = read_statement(text, PROBLEMS[problem].fields)
    for field, reading in statement.found:
        assert field.dump(field.load(field.dump(reading.value))) == field.dump(reading.value)
    assert all(plain(complaint, language) for complaint in statement.complaints for language in LANGUAGES)


@seeded
@given(st.decimals("0.001", "99999", places=3), st.sampled_from(",."), st.sampled_from(["Н", " H", " n", " ньютонов"]))
def test_a_typed_number_is_read_exactly(number, point, unit):
    assert AXIAL_FORCE.read(str(number).replace(".", point) + unit).value.value == float(number)

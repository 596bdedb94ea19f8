from media.drafting.placement import place_labels
from media.groups.key import key_sheet
from media.groups.steps import MOST_STEPS, MOST_STUDENTS, Mark, StepsPicture


def test_the_fullest_picture_keeps_every_label_in_its_place_on_a_phone():
    steps = [(10 + n, 999) for n in range(MOST_STEPS)]
    students = [("Константинопольский-Задунайский Пётр", [Mark.STUCK] * MOST_STEPS)] * MOST_STUDENTS
    placed = place_labels(StepsPicture("ru", steps, students).sketch())
    assert not [label for label in placed if label.leader]
    assert max(label.box[2] for label in placed) - min(label.box[0] for label in placed) <= 375


def test_a_column_of_the_key_has_one_unit():
    cases = [
        (["1"], {"answer": "", "given": {}, "found": {"R": [1.5, "kN"]}}),
        (["2"], {"answer": "", "given": {}, "found": {"R": [800, "N"], "d": [12, "mm"]}}),
        (["3"], {"refused": "No scheme."}),
    ]
    sheet = key_sheet("Key", ["Variant"], cases, "en")
    assert sheet.header == ["Variant", "Answer", "R, kN", "d, mm"]
    assert sheet.rows == [["1", "", 1.5, None], ["2", "", 0.8, 12], ["3", "No scheme.", None, None]]

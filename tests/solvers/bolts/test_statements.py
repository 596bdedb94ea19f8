import pytest

from solvers.catalog import PROBLEMS
from solvers.reading.statement import read_statement


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        (
            "bolt.bracket",
            "Определить силу F на стойку: болты d = 16 мм, f = 0,4, α = 45°, a = 650 мм, b = 550 мм",
            {"find": "force", "thread": "M16", "friction": "0.4", "angle": "45 deg"}
            | {"bolt_span": "650 mm", "height": "550 mm"},
        ),
        (
            "bolt.torque",
            "Гайка М16, сила затяжки 20 кН, коэффициент трения в резьбе 0,12, на торце гайки 0,18",
            {"thread": "M16", "preload": "20 kN", "friction": "0.12", "face_friction": "0.18"},
        ),
        (
            "bolt.fatigue",
            "Болт М20, нагрузка меняется от 2 кН до 10 кН, σ-1р = 180 МПа",
            {"thread": "M20", "force_min": "2 kN", "force_max": "10 kN", "endurance": "180 MPa"},
        ),
    ],
)
def test_a_pasted_statement_is_read(problem, text, expected):
    statement = read_statement(text, PROBLEMS[problem].fields)
    assert {field.name: field.dump(reading.value) for field, reading in statement.found} == expected
    assert not statement.complaints


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("weld.lap", "двумя фланговыми и одним лобовым швом", {"layout": "combined"}),
        ("weld.lap", "one frontal weld and two flank welds", {"layout": "combined"}),
        ("weld.lap", "двумя фланговыми и двумя лобовыми швами", {}),
        ("weld.lap", "одним лобовым швом", {"layout": "frontal"}),
        ("weld.lap", "двумя лобовыми швами", {"layout": "two_frontal"}),
        ("weld.lap", "сварка неавтоматическая, Э42", {"process": "manual_e42"}),
        ("weld.tee", "без разделки кромок", {"weld": "fillet"}),
        ("weld.tee", "с разделкой кромок", {"weld": "butt"}),
        ("weld.tee", "определить допускаемую поперечную силу", {"find": "shear"}),
        ("weld.tee", "определить допускаемую осевую силу", {"find": "force"}),
        ("weld.butt", "допускаемое напряжение при растяжении и сжатии 160 МПа", {"allowable": "160 MPa"}),
        ("weld.butt", "шов работает на сжатие; прочность при растяжении известна", {"sense": "compression"}),
        ("weld.butt", "сжатие", {"sense": "compression"}),
        ("weld.butt", "момент из плоскости 20 Н·м", {"moment_out": "20 N*m"}),
        ("weld.pipe", "внутренний диаметр трубы 100 мм", {}),
        ("weld.pipe", "наружный диаметр трубы 100 мм", {"diameter": "100 mm"}),
        ("bolt.axial", "затяжка не контролируемая", {"tightening": "uncontrolled"}),
        ("bolt.axial", "tightening is not controlled", {"tightening": "uncontrolled"}),
        ("bolt.axial", "затяжка контролируемая", {"tightening": "controlled"}),
        ("bolt.axial", "болт не затянут и нагружен", {"loading": "untightened"}),
        ("bolt.axial", "болт затянут и нагружен", {"loading": "loaded"}),
        ("bolt.axial", "нелегированная сталь, без эксцентриситета", {}),
        ("bolt.circle", "допускаемое напряжение материала болтов на срез 60 МПа", {"allowable_shear": "60 MPa"}),
        ("bolt.timber", "допускаемое напряжение древесины на смятие 6 МПа", {"allowable_bearing": "6 MPa"}),
        ("bolt.cover", "диаметр болтов 24 мм", {}),
        ("bolt.cover", "болты диаметром 24 мм", {}),
        ("bolt.cover", "диаметр окружности болтов 400 мм", {}),
        ("bolt.cover", "наружный диаметр 400 мм, внутренний диаметр 300 мм", {"diameter": "300 mm"}),
        ("bolt.group", "диаметр болтов 16 мм", {}),
        ("bolt.group", "диаметр окружности болтов 200 мм", {"circle": "200 mm"}),
        ("rivet.joint", "по окружности диаметром 200 мм", {"pattern": "circle", "circle": "200 mm"}),
    ],
)
def test_a_word_that_changes_the_meaning_is_not_passed_over(problem, text, expected):
    statement = read_statement(text, PROBLEMS[problem].fields)
    assert {field.name: field.dump(reading.value) for field, reading in statement.found} == expected

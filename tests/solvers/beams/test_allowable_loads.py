from media.writing.prose import as_printed, plain
from solvers.catalog import PROBLEMS


def test_opposing_loads_pass_the_check_as_they_are_printed():
    # At the wall M = 11·2 − 7·1 = 15 kN·m, and No. 20 has W = 184 cm³:
    # k = 184·160/15 000 = 1.9627, so the forces are 21.589 and 13.739 kN.
    def beam(down, up, find):
        forces = [(down, "2 m", "down"), (up, "1 m", "up")]
        loads = [{"kind": "force", "value": value, "at": at, "direction": way} for value, at, way in forces]
        scheme = {"length": "2 m", "supports": [{"kind": "fixed", "at": "0 m"}], "loads": loads}
        return PROBLEMS["beam"].solve_raw({**scheme, "find": find, "section": "ibeam", "ibeam": "20", "allowable": 160})

    solution = beam("11 kN", "7 kN", "load")
    printed = [as_printed(solution.terms[f"load_allowable_{n}"].amount).stored for n in (1, 2)]
    assert printed == ["21.5 kN", "13.8 kN"]
    assert "Rounded up" in plain(solution.answer, "en")
    assert beam(*printed, "check").results["holds"]
    assert solution.finals == ["load_allowable_1"]


def test_rounding_for_one_section_does_not_overload_another_that_nearly_ties():
    # In the span M = 30.01 − 20/2 = 20.01 kN·m, and over the roller 20. No. 20 takes 184·161 = 29 624 N·m, so
    # k = 1.4805. The force on the overhang relieves the span, but 29.61 rounded up to 29.7 overloads the support.
    loads = [{"kind": "force", "value": "30.01 kN", "at": "2 m"}, {"kind": "force", "value": "20 kN", "at": "5 m"}]
    supports = [{"kind": "pin", "at": "0 m"}, {"kind": "roller", "at": "4 m"}]
    section = {"section": "ibeam", "ibeam": "20", "allowable": 161}
    solution = PROBLEMS["beam"].solve_raw(
        {"length": "5 m", "supports": supports, "loads": loads, "find": "load", **section}
    )
    answer = plain(solution.answer, "en").replace("\xa0", " ")
    assert "[F₁] = 44.4148 kN; [F₂] = 29.6 kN" in answer
    assert "Rounded up" not in answer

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

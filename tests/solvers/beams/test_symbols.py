from solvers.catalog import PROBLEMS


def test_the_allowable_couple_and_the_allowable_moment_in_the_section_have_different_symbols():
    couple = {"kind": "couple", "value": "10 kN*m", "at": "0 m", "direction": "clockwise"}
    inputs = {"find": "load", "section": "ibeam", "ibeam": "20", "allowable": 160, "length": "1 m", "loads": [couple]}
    terms = PROBLEMS["beam"].solve_raw(inputs | {"supports": [{"kind": "fixed", "at": "1 m"}]}).terms
    assert terms["moment_allowable"].symbol != terms["load_allowable_1"].symbol

"""Numbers for practice. The sizes come first, and the load is a round share of what they roughly carry."""

import math
from random import Random

from solvers.core.fields import Raw
from solvers.standards.angles import angles

Inputs = dict[str, Raw]
_PIPES = [(48, 3.5), (60, 3.5), (76, 4), (89, 4), (102, 5), (114, 4.5), (140, 5), (159, 6), (219, 8)]


def _material(random: Random) -> tuple[Inputs, float, float]:
    """The inputs, and the stresses allowed in the weld in tension and in shear."""
    process, tension, shear = random.choice(
        [("manual_e42", 0.9, 0.6), ("manual_e42", 0.9, 0.6), ("automatic", 1, 0.65)]
    )
    name, value, base = random.choice(
        [("allowable", 160, 160), ("allowable", 140, 140), ("yield", 240, 160), ("steel", "st3", 147)]
    )
    return {"process": process, name: value}, tension * base, shear * base


def _share(random: Random, find: str) -> float:
    """About a third of the checks fail. A size that is sought comes out near the one it was made from."""
    if find != "check":
        return random.uniform(0.7, 0.97)
    return random.uniform(1.1, 1.3) if random.random() < 0.35 else random.uniform(0.55, 0.9)


def _round(load: float) -> float:
    """Newtons to kilonewtons, or N·mm to N·m, in two figures."""
    return float(f"{load / 1000:.2g}")


def _posed(find: str, *parts: Inputs) -> Inputs:
    """The inputs without the one that is sought."""
    return {"find": find} | {name: value for part in parts for name, value in part.items() if name != find}


def butt(random: Random) -> Inputs:
    material, allowed, _shear = _material(random)
    find = random.choice(["check", "check", "force", "moment", "width", "thickness"])
    b, δ = random.choice([60, 80, 100, 120, 150, 200]), random.choice([5, 6, 8, 10, 12, 16])
    capacity = {"force": allowed * δ * b, "moment": allowed * δ * b**2 / 6}
    if find in capacity:
        other = random.choice([[], [name for name in capacity if name != find]])
        loads = {name: _round(random.uniform(0.2, 0.5) * capacity[name]) for name in other}
    else:
        names = random.choice([["force"], ["force"], ["moment"], ["force"] if find == "width" else list(capacity)])
        share = _share(random, find) / len(names)
        loads = {name: _round(share * capacity[name]) for name in names}
    return _posed(find, {"loads": list(loads), "width": b, "thickness": δ}, loads, material)


def lap(random: Random) -> Inputs:
    material, _tension, allowed = _material(random)
    layout = random.choice(["flank", "flank", "combined", "combined", "frontal", "two_frontal"])
    flanked, frontals = layout in ("flank", "combined"), {"flank": 0, "two_frontal": 2}.get(layout, 1)
    find = random.choice(["check", "check", "force", "leg", "length" if flanked else "width"])
    k, b = random.choice([5, 6, 8, 10]), random.choice([60, 80, 100, 120])
    l = random.choice([80, 100, 120, 150]) if flanked else 0
    capacity = {
        "force": allowed * 0.7 * k * (2 * l + frontals * b),
        "moment": allowed * 0.7 * k * (l * b + frontals * b**2 / 6),
    }
    names = random.choice([["force"], ["force"], ["moment"], list(capacity) if find == "check" else ["force"]])
    share = _share(random, find) / len(names)
    loads = {} if find == "force" else {name: _round(share * capacity[name]) for name in names}
    direction = {"direction": "along"} if len(loads) > 1 else {}
    sizes = {"leg": k} | ({"length": l} if flanked else {}) | ({"width": b} if frontals or "moment" in loads else {})
    return _posed(find, {"layout": layout, "loads": list(loads)}, direction, loads, sizes, material)


def tee(random: Random) -> Inputs:
    material, tension, shear = _material(random)
    weld = random.choice(["fillet", "fillet", "butt"])
    section = random.choice(["plate", "square_tube", "round_tube"])
    h, δ = random.choice([80, 100, 120, 150]), random.choice([6, 8, 10])
    outer, thin = {"plate": ("width", "thickness"), "square_tube": ("side", "wall")}.get(section, ("diameter", "wall"))
    # The area and the bending modulus of a thin outline, per unit of its thickness.
    area, modulus = {"plate": (h, h**2 / 6), "square_tube": (4 * h, 4 * h**2 / 3)}.get(
        section, (math.pi * h, math.pi * h**2 / 4)
    )
    strength = shear * 0.7 * δ * (2 if section == "plate" else 1) if weld == "fillet" else 0.85 * tension * δ
    find = random.choice(["check", "check", "force", "moment", "leg" if weld == "fillet" else thin])
    share, arm = _share(random, find), random.choice([150, 200, 300])
    choices: list[Inputs] = [
        {"force": _round(share * strength * area)},
        {"moment": _round(share * strength * modulus)},
        {"shear": _round(0.93 * share * strength * modulus / arm), "arm": arm},
    ]
    loads = {} if find in ("force", "moment") else random.choice(choices if find != thin else choices[:1])
    sizes = {outer: h, thin: δ} | ({"leg": δ} if weld == "fillet" else {})
    return _posed(find, {"weld": weld, "section": section}, loads, sizes, material)


def angle(random: Random) -> Inputs:
    material, _tension, allowed = _material(random)
    find, frontal = random.choice(["length", "length", "check", "force"]), random.choice(["yes", "yes", "no"])
    if find == "length":
        return _posed(find, {"frontal": frontal, "force": random.randrange(100, 310, 10), "angle": None}, material)
    size = random.choice([each for each in angles() if each.width in (63, 75, 90, 100) and 6 <= each.thickness <= 8])
    heel, toe = (10 * round(times * size.width / 10) for times in (2.2, 0.85))
    welds = allowed * 0.7 * size.thickness * (heel + toe + (size.width if frontal == "yes" else 0))
    force = _round(_share(random, find) * welds)
    return _posed(
        find, {"frontal": frontal, "force": force, "angle": size.designation, "heel": heel, "toe": toe}, material
    )


def pipe(random: Random) -> Inputs:
    material, allowed, _shear = _material(random)
    find, (D, S) = random.choice(["force", "force", "check", "wall"]), random.choice(_PIPES)
    force = _round(_share(random, find) * allowed * math.pi * (D - S) * S)
    return _posed(find, {"force": force, "diameter": D, "wall": S}, material)


def wheel(random: Random) -> Inputs:
    material, _tension, allowed = _material(random)
    find, seams = random.choice(["leg", "leg", "check", "torque"]), random.choice([1, 2, 2])
    d, k, ω = random.choice([50, 60, 70, 80]), random.choice([4, 5, 6]), random.choice([6, 8, 10, 12, 15])
    torque = _share(random, find) * allowed * seams * 0.7 * k * math.pi * d**2 / 2
    inputs: Inputs = {"seams": str(seams), "hub_diameter": d, "rim_diameter": random.randrange(240, 460, 20)}
    if find != "leg":
        inputs |= {"hub_leg": k, "rim_leg": 3}
    if find != "torque":
        inputs |= random.choice([{"torque": _round(torque)}, {"power": _round(torque * ω / 1000), "speed": ω}])
    return _posed(find, inputs, material)


def group(random: Random) -> Inputs:
    material, _tension, allowed = _material(random)
    find, shape = (
        random.choice(["check", "check", "leg"]),
        random.choice(["c", "box", "two_horizontal", "two_vertical"]),
    )
    b, h, k = random.choice([60, 80, 100, 120]), random.choice([120, 160, 200]), random.choice([5, 6, 8, 10])
    upright, lying = {"c": (1, 2), "box": (2, 2), "two_horizontal": (0, 2), "two_vertical": (2, 0)}[shape]
    length, x = upright * h + lying * b, random.choice([200, 250, 300, 400])
    centroid = b**2 / length if shape == "c" else 0
    reach = b - centroid if shape == "c" else b / 2
    back = centroid if shape == "c" else b / 2
    inertia = upright * h * (h**2 / 12 + back**2) + lying * b * (b**2 / 12 + h**2 / 4 + (reach - b / 2) ** 2)
    arm = x - centroid
    per_newton = math.hypot(1 / length + arm * reach / inertia, arm * h / 2 / inertia) / (0.7 * k)
    force = _round(_share(random, find) * allowed / per_newton)
    return _posed(find, {"shape": shape, "width": b, "height": h, "force_y": -force, "at": [x, 0], "leg": k}, material)

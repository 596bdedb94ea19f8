from math import sqrt
from random import Random

import pytest

from tests.solvers.welds.solving import solve

ezweld = pytest.importorskip("ezweld")


@pytest.mark.parametrize("seed", range(10))
def test_a_random_group_agrees_with_ezweld(seed):
    random = Random(seed)
    ends = random.sample([(x, y) for x in range(-100, 101, 20) for y in range(-100, 101, 20)], 2 * random.randint(1, 4))
    welds = list(zip(ends[::2], ends[1::2], strict=True))
    k, Fx, Fy, M, x, y = random.randint(3, 12), *(random.uniform(-size, size) for size in (2e4, 2e4, 5e5, 300, 300))

    peer = ezweld.WeldGroup(PATCH_SIZE=0.25)
    for start, end in welds:
        peer.add_line(start, end, thickness=0.7 * k)
    peer.update_geometric_properties()
    torque = M + Fy * (x - peer.x_centroid) - Fx * (y - peer.y_centroid)
    stress = peer.solve(Vx=Fx, Vy=Fy, Mz=torque)["sigma_vm"].max() / sqrt(3)

    lines = [{"from": list(start), "to": list(end)} for start, end in welds]
    found = solve("group", welds=lines, leg=k, force_x=f"{Fx} N", force_y=f"{Fy} N", moment=f"{M} N*mm", at=[x, y])
    # The peer samples the centres of its patches, so it misses the very end of a weld.
    assert found["stress"] == pytest.approx(stress, rel=0.005)

"""Pictures for the self-check questions. Their parts are numbered, not named, so that they give no answer away."""

from collections.abc import Callable

from media.drafting.sketch import Sketch
from media.sketches.questions import fatigue, joints, members

PICTURES: dict[str, Callable[[Sketch], None]] = {
    draw.__name__: draw
    for draw in (
        joints.fillet_section,
        joints.weld_directions,
        joints.joint_types,
        joints.angle_welds,
        joints.thread_profile,
        joints.bolt_fits,
        joints.rivet_planes,
        fatigue.stress_cycles,
        fatigue.fatigue_curve,
        members.beam_supports,
        members.beam_udl,
        members.cantilever_force,
        members.stepped_bar,
    )
}

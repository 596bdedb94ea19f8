from media.drafting.sketch import DOWN, PAPER


def draw(sketch, scene):
    sketch.box((0, 0), (120, 30), PAPER)
    sketch.label(scene.tag("force", "F"), (60, 0), DOWN)


SKETCHES = {"pin.shear": draw}

from media.sketches.contact import bodies

SKETCHES = {"contact.line": bodies.cylinders, "contact.point": bodies.balls}

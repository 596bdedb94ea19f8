from media.sketches.jack import section

SKETCHES = {"jack": section.draw}

from media.sketches.rivets import joint

SKETCHES = {"rivet.joint": joint.draw}

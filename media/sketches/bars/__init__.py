from media.sketches.bars import bar

SKETCHES = {"bar": bar.draw}

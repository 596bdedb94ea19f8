"""The parts that a problem is declared and solved with."""

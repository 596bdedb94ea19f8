"""The first screen, help, settings, and replies to whatever no feature expects."""

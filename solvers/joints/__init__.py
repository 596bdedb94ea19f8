"""Preloaded bolted joints. They belong to the topic of bolts."""

from solvers.joints import bracket, fatigue, group, stiffness, torque

PROBLEMS = [bracket.PROBLEM, group.PROBLEM, torque.PROBLEM, stiffness.PROBLEM, fatigue.PROBLEM]

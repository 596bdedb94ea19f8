"""Calculations: what a problem asks, and how it is solved step by step."""

from solvers import moved

moved.install()

"""Calculations: what a problem asks, and how it is solved step by step."""

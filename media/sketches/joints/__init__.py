"""Drawings of preloaded bolted joints."""

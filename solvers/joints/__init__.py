"""Preloaded bolted joints."""

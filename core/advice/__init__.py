"""Advice for one decision: `evaluate` finds its numbers, and `explain` its reasons."""

"""Plays many games between agents."""

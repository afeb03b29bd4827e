"""Tracked and moderated games, advice, privacy and jobs, with no Discord types."""

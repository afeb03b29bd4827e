"""Regulars: what earlier games showed of a player, as a prior for the next."""

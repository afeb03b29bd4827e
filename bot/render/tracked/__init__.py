"""The screens of a game that is played elsewhere."""

"""Fitting the opponent model to recorded games, and scoring its probabilities."""

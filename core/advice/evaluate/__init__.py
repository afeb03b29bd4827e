"""Move values, the endgame solver, the threshold and the mix."""

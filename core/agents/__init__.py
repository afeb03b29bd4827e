"""Computer players: the styles, the paper's baselines, and the advisor in a seat."""

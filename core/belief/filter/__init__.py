"""The Bayesian filter: the posterior over hands and styles, and its update at each step."""

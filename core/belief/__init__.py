"""Who probably holds what: the posterior, its opponent model, and the paper's tracker."""

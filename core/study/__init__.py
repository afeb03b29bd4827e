"""The paper's experiments, and charts of results."""

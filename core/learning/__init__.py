"""Trains the networks. It is the only importer of torch."""

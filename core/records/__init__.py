"""Reads and writes games: records, the notation, site logs and dumps."""

"""Reads the notation as people type it: words, then clauses by the grammar, then events by the rules."""

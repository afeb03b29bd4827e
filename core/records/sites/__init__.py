"""One module for each site whose log we read.

Each has `read(lines, you)`, and two patterns: SENTENCE finds its lines, and OWN_WORDS those that nobody would type.
"""

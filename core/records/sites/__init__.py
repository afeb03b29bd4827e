"""One module for each site whose log we read. They are found by being here.

Each has its NAME in `core.game.sites`, `read(lines, you)`, and three patterns. SENTENCE finds its lines, OWN_WORDS
those that nobody would type, and RARE_WORDS those that few would.
"""

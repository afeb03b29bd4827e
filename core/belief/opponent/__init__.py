"""The opponent model: the likelihood of a choice, given a hand, a style and the public table."""

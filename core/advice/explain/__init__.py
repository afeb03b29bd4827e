"""The reasons for a piece of advice, as messages."""

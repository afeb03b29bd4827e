"""The screens of a game that the bot runs."""

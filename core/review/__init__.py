"""Looking back at a game: the audit, grades, progress and puzzles."""

"""What is said to players: messages as data, and the catalogue that turns them into a language."""

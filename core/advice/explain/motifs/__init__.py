"""The reasons that the advice can give: facts of a position, in the game's terms, that favour one move over another."""

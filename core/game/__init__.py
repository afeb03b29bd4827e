"""The rules of Coup, the event schema, and what one seat knows."""

"""All that the core says to people, as whole sentences with placeholders: one module for each layer."""

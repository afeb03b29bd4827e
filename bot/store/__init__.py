"""All SQL, with numbered migrations."""

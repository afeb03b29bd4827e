"""The screens and the report of a review, and of practice."""

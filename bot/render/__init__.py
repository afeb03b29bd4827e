"""Turns data into text, buttons, pictures and pages."""

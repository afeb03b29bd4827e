"""Slash commands and button handlers: all that talks to Discord."""

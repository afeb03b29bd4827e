"""Getting a screen to Discord whatever fails, and timers."""

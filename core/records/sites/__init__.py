"""One module for each site whose log panel we read. Each has `recognises(text)` and `read(lines, you)`."""

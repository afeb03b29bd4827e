"""What the engine is built with, and knows nothing of Coup: the compiler, records, dice, model files and errors."""

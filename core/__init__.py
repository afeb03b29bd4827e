"""CoupVisor's engine and advisor. Every module in here is internal: programs use `core.api`."""

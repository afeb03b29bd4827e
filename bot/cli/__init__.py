"""The coupvisor command line."""

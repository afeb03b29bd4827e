"""The policy and value network: its inputs, its action space and its forward pass."""

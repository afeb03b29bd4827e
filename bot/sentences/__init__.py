"""All that the services and screens say, as whole sentences with placeholders: one module for each layer."""

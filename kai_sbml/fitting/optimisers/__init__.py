"""Ways to lower a function of a vector within bounds. They know nothing of models."""

"""The reinforcement within an MSE wall or a slope."""

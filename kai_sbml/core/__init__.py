"""What every step shares: files, units, expressions, and the model as a plain value."""

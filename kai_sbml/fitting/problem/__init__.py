"""What was done and seen, and what is free. A `Problem` comes from an experiments file, from flags, or from PEtab."""

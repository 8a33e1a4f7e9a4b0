"""From parameters to the likelihood of a problem and its derivatives, through `solve` and `long_term` alone."""

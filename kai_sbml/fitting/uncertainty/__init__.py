"""What the data allow beside the best fit: `profiles` of the likelihood, and `draws` from the posterior."""

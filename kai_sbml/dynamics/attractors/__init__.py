"""Steady states and limit cycles as solutions of equations, by Newton's method, in a reduced system."""

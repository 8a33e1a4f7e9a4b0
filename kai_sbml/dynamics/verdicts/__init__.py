"""From a run's rows to its verdict, which is about the state: all the variables that can affect the columns.

`record` holds the rows. `resting` asks whether they approach a stable steady state, `returning` whether the state comes
back, and `timing` whether something is still timed to happen. `judging` puts those questions in turn.
"""

"""The same equations in libroadrunner: the SBML that it is given, and its compiled models."""

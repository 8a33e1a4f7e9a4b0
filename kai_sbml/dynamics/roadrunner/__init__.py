"""libroadrunner: the SBML that it is given, its compiled models, and CVODE."""

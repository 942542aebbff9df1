"""The search for an exact root, with which the AKS tests begin."""

"""The polynomial congruence that the AKS tests check."""

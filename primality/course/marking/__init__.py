"""From what a class has sent to its marks, its gradebook and its feedback."""

"""The working behind one value, line by line as on a blackboard."""

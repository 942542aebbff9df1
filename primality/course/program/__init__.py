"""A student's program as text: running it, finding its function, and stepping through a call."""

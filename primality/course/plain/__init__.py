"""Each task's plain solution. A file is named for its task, and imports nothing of ours."""

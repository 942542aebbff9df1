"""Set-up, the site build, the checks and the benchmark: `python3 -m build_scripts --help`."""

"""What every other folder builds on: errors, long digits, our markup, typed records, and the generator protocol."""

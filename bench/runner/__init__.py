"""Builds the benchmark firmware, runs it in Unicorn and reports what it cost."""

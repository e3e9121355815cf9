"""Runs Cortex-M programs in Unicorn, for the benchmark, the audits and the emulated boards."""

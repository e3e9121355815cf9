"""Runs the STM32VLDISCOVERY examples in Unicorn."""

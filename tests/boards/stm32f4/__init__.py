"""Runs the STM32F407 example in Unicorn."""

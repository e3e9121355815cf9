"""The one error that the runner reports without a traceback."""


class BenchError(Exception):
    """A build failed, or a program crashed or drew the wrong picture."""

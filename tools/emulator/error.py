"""The one error that the benchmark and the checks report without a traceback."""


class CheckError(Exception):
    """A build failed, or a program crashed or drew the wrong picture."""

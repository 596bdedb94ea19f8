"""An uploaded file as rows of text. Reading is slow, so a dialog does it through an `Upload` job."""

import json
from abc import abstractmethod
from dataclasses import dataclass, field
from typing import Any, ClassVar

from media.jobs import Job
from media.tables.rows import MAX_BYTES, TOO_LARGE, Row
from media.writing.prose import plain
from solvers.core.phrase import Refusal, _, template

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_NOT_TEXT = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf", b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b", b"<")


def read_table(content: bytes, filename: str = "") -> list[Row]:
    """The rows that hold something, all of one width. The content decides the format. Raises Refusal."""
    from media.tables.delimited import NOT_A_TABLE, read_delimited
    from media.tables.workbook import read_workbook

    if len(content) > MAX_BYTES:
        raise Refusal(TOO_LARGE)
    if content.startswith(_OLD_OFFICE) and filename.lower().endswith(".xlsx"):
        raise Refusal(_("The file has a password. Save it without one and send it again."))
    if content.startswith((_OLD_OFFICE, *_NOT_TEXT)):
        raise Refusal(NOT_A_TABLE)
    rows = read_workbook(content) if content.startswith(b"PK\x03\x04") else read_delimited(content)
    if not rows:
        raise Refusal(_("The file is empty."))
    return rows


@dataclass(frozen=True)
class Upload(Job):
    """Reads a file in a worker. `Upload.result` takes what the worker returns."""

    content: bytes = field(repr=False)
    filename: str
    reusable: ClassVar[bool] = False
    weight: ClassVar[int] = 4

    @abstractmethod
    def understand(self, rows: list[Row]) -> Any:
        """What the rows mean, as JSON holds it. Raises Refusal."""

    def run(self) -> list[bytes]:
        try:
            outcome = {"read": self.understand(read_table(self.content, self.filename))}
        except Refusal as refusal:
            outcome = {"refused": plain(refusal.reason, self.language)}
        return [json.dumps(outcome).encode()]

    @staticmethod
    def result(files: list[bytes]) -> Any:
        """Raises the worker's Refusal."""
        outcome = json.loads(files[0])
        if "refused" in outcome:
            raise Refusal(template("{reason}", reason=outcome["refused"]))
        return outcome["read"]

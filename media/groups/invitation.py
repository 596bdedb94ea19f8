"""An invitation link as a QR code."""

import io
from dataclasses import dataclass
from typing import ClassVar

from media.jobs import Job


@dataclass(frozen=True)
class QrCode(Job):
    link: str
    reusable: ClassVar[bool] = False

    def run(self) -> list[bytes]:
        import segno

        file = io.BytesIO()
        segno.make_qr(self.link, error="m").save(file, kind="png", scale=16, border=4)
        return [file.getvalue()]

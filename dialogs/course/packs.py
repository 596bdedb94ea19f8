"""The booklets on offer: those that ship with the bot, and a college's own."""

from functools import cache
from pathlib import Path

from dialogs.course.loading import MANIFEST, read_pack
from dialogs.course.model import Pack, Task
from dialogs.course.tables import BrokenPack
from dialogs.kit.errors import Stale

BUNDLED = Path(__file__).parent / "booklets"
_added: dict[str, Pack] = {}


def all_packs() -> dict[str, Pack]:
    return _bundled() | _added


def add_folder(folder: Path) -> list[Pack]:
    """Adds the packs in the folder's subfolders, all or none; one named as a bundled pack replaces it.

    A folder that does not exist holds none. Raises BrokenPack.
    """
    found = _read_folder(folder) if folder.is_dir() else {}
    _added.update(found)
    return list(found.values())


def find_pack(pack_id: str) -> Pack:
    """For names that come back from a button or a record. Raises Stale."""
    if pack_id not in all_packs():
        raise Stale
    return all_packs()[pack_id]


def find_task(pack_id: str, task_id: str) -> tuple[Pack, Task]:
    """Raises Stale."""
    pack = find_pack(pack_id)
    if task_id not in pack.tasks:
        raise Stale
    return pack, pack.tasks[task_id]


@cache
def _bundled() -> dict[str, Pack]:
    return _read_folder(BUNDLED)


def _read_folder(folder: Path) -> dict[str, Pack]:
    if (folder / MANIFEST).exists():
        raise BrokenPack(folder / MANIFEST, None, "put each pack into a folder of its own")
    inside = sorted(each for each in folder.iterdir() if each.is_dir() and not each.name.startswith((".", "__")))
    return {each.name: read_pack(each) for each in inside}

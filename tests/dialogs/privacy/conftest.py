from tests.dialogs.groups.conftest import no_pauses_in_mailings

__all__ = ["no_pauses_in_mailings"]

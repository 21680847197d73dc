"""What an import asks a rating service about the facts that it holds. Both are answered by `StoredFacts`."""

from msgspec import Struct

from tollbook.explanations import Question

__all__ = ["ListRevisions", "ListStanding", "StoredFacts", "StoredRevision"]


class ListRevisions(Question, frozen=True, kw_only=True, tag="tollbook.list-revisions"):
    """Every revision of the facts with these ids, whichever source sent them."""

    ids: list[str]


class ListStanding(Question, frozen=True, kw_only=True, tag="tollbook.list-standing"):
    """The next page of the facts of some types that stand in a range of months. The last page is empty."""

    types: list[str]
    first: str
    last: str
    after: tuple[str, str] = ("", "")
    """The id and type that ended the page before."""


class StoredRevision(Struct, frozen=True, gc=False, array_like=True):
    type: str
    id: str
    revision: int
    data: str
    full_id: str = ""
    """Names the fact among those that share its id."""
    owner: str = ""
    """The outside source whose fact it is, if any."""


class StoredFacts(Struct, frozen=True):
    revisions: list[StoredRevision]

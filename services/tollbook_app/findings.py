"""Reviewing a month, listing what a review or a close has found, and acknowledging findings."""

from collections.abc import Sequence

from msgspec.structs import replace

from tollbook.closes import CloseResult, OpenFinding, Remarks
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.money import ZERO
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook.reviews import FindingPage, ListedFinding, ListFindings, Reviewed
from tollbook_app.questions import ask
from tollbook_app.site import NotFound, Site
from tollbook_app.system import System
from tollbook_app.waiting import settle
from tollbook_gateway import acknowledgements
from tollbook_gateway.service import Gateway

_PATIENCE = 10


async def _gateway(via: System | Site) -> Gateway:
    return via.gateway if isinstance(via, Site) else await via.gateway()


async def review(via: System | Site, period: Period, regimes: Sequence[str] = ()) -> str:
    """Review a month as a close would now, and give the id by which `of_review` lists the findings for a day."""
    gateway = await _gateway(via)
    request = await gateway.review(period, regimes)
    if isinstance(via, Site):
        await via.answered(request, patience=_PATIENCE)
    else:
        await settle(via, gateway.wait(request, forget=True), f"Reviewing {period}")
    return request


async def _stored(via: System | Site, asked: ListFindings) -> list[Reviewed] | None:
    found: list[Reviewed] = []
    offset: int | None = 0
    while offset is not None:
        page = await ask(via, replace(asked, offset=offset), FindingPage)
        if not page.is_known:
            return None
        found, offset = found + page.findings, page.next_offset
    return found


async def _listed(
    via: System | Site, stored: dict[str, list[Reviewed] | None], *, as_at_cut: bool = False
) -> list[ListedFinding]:
    gateway = await _gateway(via)
    found = [(gateway.regimes[name], each) for name, own in stored.items() for each in own or ()]
    ids = [each.id for _, each in found if each.is_acknowledged or not as_at_cut]
    accepted = await acknowledgements.of(gateway.store.pool, ids)

    def listed(regime: AnyRegime, each: Reviewed) -> ListedFinding:
        about = each.finding.kind, each.finding.subject, each.finding.cause, each.finding.cure, each.finding.amount
        currency = regime.country.currency_on(Period(each.period).last_day)
        return ListedFinding(each.id, regime.name, each.period, *about, currency, accepted.get(each.id))

    return sorted((listed(*pair) for pair in found), key=lambda each: (each.amount is None, -abs(each.amount or ZERO)))


async def of_review(via: System | Site, request: str) -> list[ListedFinding]:
    """What a review, a draft or a close found, with today's acknowledgements. The most money comes first."""
    names = await (await _gateway(via)).regimes_in_use()
    stored = {name: await _stored(via, ListFindings(request="", regime=name, cut=request)) for name in names}
    if all(own is None for own in stored.values()):
        raise NotFound("review, or it is more than a day old")
    return await _listed(via, stored)


async def of_close(via: System | Site, result: CloseResult) -> list[ListedFinding]:
    """Every finding of a close, a draft or a confirmation, with the acknowledgements that counted in it."""
    asked = [ListFindings(request="", regime=report.regime, cut=report.cut.request) for report in result.reports]
    return await _listed(via, {each.regime: await _stored(via, each) for each in asked}, as_at_cut=True)


async def complete_remarks(via: System | Site, result: CloseResult) -> Remarks:
    """With every open finding, where the result itself has only the first."""
    remarks = result.remarks
    if remarks.finding_count == len(remarks.findings):
        return remarks
    still_open = (each for each in await of_close(via, result) if each.acknowledgement is None)
    return replace(remarks, findings=tuple(map(_as_remark, still_open)))


def _as_remark(each: ListedFinding) -> OpenFinding:
    amount = None if each.amount is None else f"{each.amount:f}"
    return OpenFinding(each.id, each.regime, each.kind, each.subject, each.cause, each.cure, amount)


async def acknowledge(via: System | Site, ids: Sequence[str], reason: str, actor: str) -> list[ListedFinding]:
    """All of them or none. Gives those that were still open."""
    if not ids:
        raise Refusal("choose at least one finding")
    gateway, wanted = await _gateway(via), tuple(each for each in ids if each.isascii() and each.isalnum())
    names = await gateway.regimes_in_use() if wanted else []
    found = await _listed(via, {n: await _stored(via, ListFindings(request="", regime=n, ids=wanted)) for n in names})
    if unknown := set(ids) - {each.id for each in found}:
        raise Refusal(f"there is no finding {shown(min(unknown))}; `tollbook findings` lists a month's, with their ids")
    return await acknowledgements.add(gateway.store, found, reason, actor)


async def acknowledge_kind(via: System | Site, request: str, kind: str, reason: str, actor: str) -> list[ListedFinding]:
    """Those that one review found, and so none that has come since."""
    found = await of_review(via, request)
    if not (chosen := [each for each in found if each.kind == kind]):
        raise Refusal(f"there is no finding of the kind {shown(kind)}{did_you_mean(kind, {f.kind for f in found})}")
    return await acknowledgements.add((await _gateway(via)).store, chosen, reason, actor)

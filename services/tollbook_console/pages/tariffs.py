"""Tariff versions, their prices, and the what-if comparison."""

import io
from datetime import date
from typing import Any

import yaml
from fastapi import APIRouter, Request, Response

from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook.price_lists import prices_on
from tollbook.worksheets import Price
from tollbook_app import questions
from tollbook_console.pages.rendering import Posted, Staff, Text, page
from tollbook_console.web.guard import OnSite, regime_for
from tollbook_read_model import setup
from tollbook_read_model.paging import Window

router = APIRouter()

_ACCOUNTS_SHOWN = Window(0, 25)


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _as_text(each) for name, each in value.items() if each is not None}
    if isinstance(value, list):
        return [_as_text(each) for each in value]
    return str(value).lower() if isinstance(value, bool) else str(value)


class _Plain(yaml.BaseDumper, yaml.representer.SafeRepresenter):
    """Writes scalars without quotes, since setup files are read with every scalar as text."""

    yaml_representers = yaml.representer.SafeRepresenter.yaml_representers


@router.get("/tariffs")
async def show_tariffs(
    request: Request, site: OnSite, token: Staff, regime: Text = "", day: date | None = None, seller: Text = ""
) -> Response:
    chosen = regime_for(site, token, regime or next(iter(await site.gateway.regimes_in_use() or site.regimes)))
    every = await setup.tariffs(site.db, chosen)
    timelines = every.timelines()
    if not seller and every.first_own == date.max and "seller" not in request.query_params:
        seller = next(iter(every.sellers), "")
    whose = seller if seller in timelines else next(iter(timelines), None)
    tariffs = timelines.get(whose, every)
    started = [start for start in tariffs.starts if start <= (day or chosen.country.today())]
    start = started[-1] if started else next(iter(tariffs.starts), None)
    sections: dict[str, dict[str, dict[str, Price]]] = {}
    version, text, why_not = None, "", ""
    if start is not None:
        version = tariffs.versions[tariffs.starts.index(start)]
        fields = _as_text(version.model_dump(mode="json", exclude_unset=True, by_alias=True))
        text = yaml.dump(
            {"tariffs": [fields]}, Dumper=_Plain, sort_keys=False, allow_unicode=True, default_flow_style=None
        )
        try:
            for price in prices_on(chosen, tariffs, start)[1]:
                sections.setdefault(price.section, {}).setdefault(price.item, {})[price.variant] = price
        except Refusal as refusal:
            why_not = refusal.message
    return await page(
        request,
        "tariffs",
        regime=chosen,
        sellers=list(timelines) if every.sellers else [],
        seller=whose,
        starts=tariffs.starts,
        version=version,
        sections=sections,
        text=text,
        why_not=why_not,
    )


@router.post("/tariffs/what-if")
async def what_if(request: Request, site: OnSite, _: Staff, fields: Posted) -> Response:
    proposal = await site.uploads.read_tariffs(
        fields.file("file") or ("proposal.yaml", io.BytesIO(fields["text"].encode()))
    )
    first, last = (Period.parse(fields[name]) if fields[name] else None for name in ("first", "last"))
    simulation = await questions.simulate(site, proposal, first, last, bool(fields["throughout"]), _ACCOUNTS_SHOWN)
    return await page(request, "simulation", s=simulation)

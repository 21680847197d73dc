"""Closed by default: every route, with every role and with none."""

import re

import pytest

from tollbook_console import api, pages

OPERATOR = {"operator"}
STAFF = OPERATOR | {"viewer"}
READERS = STAFF | {"customer"}
ANYONE = READERS | {"producer", None}

# A route that is not named here may be read by staff, and written by operators.
EXCEPTIONS = {
    "POST /v1/events": OPERATOR | {"producer"},
    "POST /v1/disputes": OPERATOR | {"customer"},
    **{f"GET /v1/demands{rest}": READERS for rest in ("", "/{demand_id}", "/{demand_id}/pdf")},
    **{f"GET /v1/disputes{rest}": READERS for rest in ("", "/{dispute_id}")},
    "POST /v1/simulations": STAFF,
    "POST /tariffs/what-if": STAFF,
    "POST /sign-out": READERS,
    **dict.fromkeys(("GET /v1/webhooks", "GET /access", "GET /upload"), OPERATOR),
    **dict.fromkeys(("GET /sign-in", "POST /sign-in", "GET /sign-in/{secret}"), ANYONE),
    **{f"GET /v1/{name}": READERS for name in ("accounts", "accruals", "charges", "balances", "notes-due")},
    **{f"GET /v1/{name}": READERS for name in ("open-items", "movements", "receivables")},
    **{f"GET /v1/explanations/{name}": READERS for name in ("line", "event")},
    **{f"GET {path}": READERS for path in ("/", "/live", "/account", "/account/line", "/event")},
    **{
        f"GET {root}/documents{rest}": READERS
        for root in ("", "/v1")
        for rest in ("", "/{document_id}", "/{document_id}/files/{form}", "/{document_id}/lines/{line}")
    },
}
ROUTES = [(method, r.path) for router in (*api.ROUTERS, *pages.ROUTERS) for r in router.routes for method in r.methods]
PLACES = {"document_id": "1", "line": "1", "form": "json", "name": "bg-rail"}
OF_A = {"regime": "bg-rail", "account": "a", "id": "a", "period": "2019-03"}
LINE = {"kind": "passage", "key": "passage/2018-01-01/passenger/none/1/A"}


@pytest.fixture(scope="module")
def secrets(site):
    made = {role: site.token(role) for role in ("operator", "viewer", "producer")}
    return made | {"customer": site.token("customer", regime="bg-rail", account="a"), None: "tb_unknown"}


@pytest.mark.parametrize("role", sorted(ANYONE, key=str))
def test_every_route_admits_only_its_roles(site, secrets, role):
    assert EXCEPTIONS.keys() <= {" ".join(route) for route in ROUTES}
    bearer, session = site.client(role and secrets[role]), site.session(secrets[role])
    for method, route in sorted(ROUTES, key=lambda each: each[1] == "/sign-out"):
        allowed = EXCEPTIONS.get(f"{method} {route}", STAFF if method == "GET" else OPERATOR)
        path = re.sub(r"\{(\w+)\}", lambda name: PLACES.get(name[1], "999"), route)
        client = bearer if route.startswith("/v1") else session
        form = {"csrf": session.csrf} if method == "POST" else None
        with client.stream(method, path, params=OF_A | LINE, data=form) as reply:
            is_refused = reply.status_code in (401, 403) or reply.headers.get("location", "").startswith("/sign-in?")
            is_refused |= reply.headers.get("location") == "/sign-in" and (route != "/sign-out" or not session.csrf)
        assert reply.status_code < 500, (method, route)
        if allowed != ANYONE:
            assert is_refused == (role not in allowed), (method, route, reply.status_code)


def test_a_customer_sees_its_own_account_and_nothing_of_another(site, secrets):
    bearer, session = site.client(secrets["customer"]), site.session(secrets["customer"])
    for listing in ("accounts", "accruals", "documents"):
        assert {item["account"] for item in bearer.get(f"/v1/{listing}").json()["items"]} == {"a"}
    assert "7,777" not in session.get("/documents").text + session.get("/", follow_redirects=True).text

    def statuses(account, document, event):
        own = OF_A | LINE | {"account": account, "id": account}
        asked = [(f"{root}/documents/{document}{rest}", {}) for root in ("", "/v1") for rest in ("", "/lines/1")]
        asked += [(f"{root}/documents/{document}/files/{f}", {}) for root in ("", "/v1") for f in ("pdf", "annex")]
        asked += [(path, own) for path in ("/v1/charges", "/v1/accruals", "/v1/balances", "/v1/explanations/line")]
        asked += [(path, own) for path in ("/account", "/account/line", "/documents")]
        asked += [(path, {"regime": "bg-rail", "id": event}) for path in ("/event", "/v1/explanations/event")]
        return {(bearer if path.startswith("/v1") else session).get(path, params=q).status_code for path, q in asked}

    assert statuses("a", 1, "of-a") == {200}
    assert statuses("b", 2, "of-b") == {404}


def test_a_form_needs_its_sessions_token_and_its_own_site(site):
    session, form = site.session(site.secret), {"name": "x", "role": "viewer"}
    assert session.post("/access/tokens", data=form).status_code == 403
    assert session.post("/access/tokens", data=form | {"csrf": site.session(site.secret).csrf}).status_code == 403
    form["csrf"] = session.csrf
    assert session.post("/access/tokens", data=form, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert session.post("/access/tokens", data=form).status_code == 200
    assert session.get("/v1/documents").status_code == 401


def test_revoking_a_token_ends_its_session_and_is_audited(site):
    secret = site.token("viewer", name="Short-lived")
    viewer, operator = site.session(secret), site.session(site.secret)
    assert viewer.get("/accounts").status_code == 200
    operator.post(
        re.search(r"/access/tokens/\d+/revoke", operator.get("/access").text)[0], data={"csrf": operator.csrf}
    )
    assert viewer.get("/accounts").status_code == 303
    assert site.client(secret).get("/v1/accounts").status_code == 401
    trail = {(entry["action"], entry["actor"]) for entry in site.api.get("/v1/audit").json()["items"]}
    assert {(action, "First operator (token 1)") for action in ("load", "close", "revoke token")} <= trail


def test_a_sign_in_link_works_once(site):
    assert [site.client().get(site.link).status_code for _ in range(2)] == [303, 403]


def test_a_name_full_of_markup_stays_text(site):
    session = site.session(site.secret)
    for path in ("/accounts", "/documents", "/documents/2", "/account?regime=bg-rail&id=b"):
        assert "&lt;script&gt;alert" in (page := session.get(path).text)
        assert "<script>alert" not in page

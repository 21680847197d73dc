"""A stand-in for the Romanian tax agency, on loopback. test_efactura_openapi.py holds it to the agency's own files."""

import base64
import io
import json
import secrets
import threading
import zipfile
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit

from lxml import etree

from tollbook_delivery.efactura.connection import AgencySettings

CLIENT_ID, CLIENT_SECRET, REDIRECT = "sample-client", "sample-client-secret", "https://billing.example/signed-in"
_RECEIPT, _STATUS = "mfp:anaf:dgti:spv:respUploadFisier:v1", "mfp:anaf:dgti:efactura:stareMesajFactura:v1"
_ERRORS = "mfp:anaf:dgti:efactura:mesajEroriFactuta:v1"


class Answer(NamedTuple):
    body: bytes = b""
    status: int = 200
    headers: tuple = ()


class Call(NamedTuple):
    method: str
    environment: str
    name: str
    query: dict
    body: bytes


class Upload(NamedTuple):
    key: tuple
    xml: bytes
    errors: list


def _header(namespace, errors=(), tag="Errors", **attributes):
    root = etree.Element(f"{{{namespace}}}header", attributes, nsmap={None: namespace})
    for words in errors:
        etree.SubElement(root, f"{{{namespace}}}{tag}", errorMessage=words)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def receipt(*errors, **attributes):
    status = "1" if errors else "0"
    return Answer(_header(_RECEIPT, errors, dateResponse="202604031200", ExecutionStatus=status, **attributes))


def status(*errors, **attributes):
    return Answer(_header(_STATUS, errors, **attributes))


def no_download(words):
    return Answer(json.dumps({"eroare": words, "titlu": "Descarcare mesaj"}).encode())


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return Answer(buffer.getvalue())


def _bad_request(words):
    body = {"timestamp": "03-04-2026 12:00:00", "status": 400, "error": "Bad Request", "message": words}
    return Answer(json.dumps(body).encode(), 400)


class Agency:
    def __init__(self):
        self.url = ""
        self.calls, self.uploads = [], {}
        self.rights = None
        """The tax numbers for which the certificate may act. None is all."""
        self.errors = []
        """What it finds wrong with each new document."""
        self.is_processing = False
        self.next_answers = {}
        """By a call's name, answers to give in place of acting on it."""
        self.after = lambda name: None
        """Called when it has acted on a call, and before it answers. True drops the connection."""
        self.access, self.refresh, self.codes, self.secrets = set(), set(), set(), [CLIENT_SECRET]

    @property
    def variables(self):
        values = (self.url, f"{self.url}/oauth", CLIENT_ID, CLIENT_SECRET, REDIRECT)
        names = (f"TOLLBOOK_EFACTURA_{name.upper()}" for name in AgencySettings.model_fields)
        return dict(zip(names, values, strict=True))

    def accepted(self, environment="prod"):
        """The number of each document that it has passed on to a buyer."""
        return [each.key[2] for each in self.uploads.values() if not each.errors and each.key[0] == environment]

    def called(self, name):
        return [call for call in self.calls if call.name == name]

    def answer(self, method, target, authorization, body):
        address = urlsplit(target)
        environment, *middle, name = address.path.strip("/").split("/")
        call = Call(method, environment, name, dict(parse_qsl(address.query)), body)
        self.calls.append(call)
        if self.next_answers.get(name):
            return self.next_answers[name].pop(0)
        if (environment, method, name) == ("oauth", "GET", "authorize"):
            return self._sign_in(call.query)
        if (environment, method, name) == ("oauth", "POST", "token"):
            return self._token(authorization, dict(parse_qsl(body.decode())))
        act = {
            ("POST", "upload"): self._upload,
            ("POST", "uploadb2c"): self._upload,
            ("GET", "stareMesaj"): self._status,
            ("GET", "descarcare"): self._download,
        }.get((method, name))
        if act is None or environment not in ("test", "prod") or middle != ["FCTEL", "rest"]:
            return Answer(status=404)
        return act(call) if authorization in {f"Bearer {token}" for token in self.access} else Answer(status=401)

    def _secret(self, kind):
        self.secrets.append(secret := secrets.token_urlsafe())
        kind.add(secret)
        return secret

    def _sign_in(self, query):
        if (query["response_type"], query["client_id"], query["redirect_uri"]) != ("code", CLIENT_ID, REDIRECT):
            return Answer(status=400)
        back = urlencode({"code": self._secret(self.codes), "state": query["state"]})
        return Answer(status=302, headers=(("Location", f"{REDIRECT}?{back}"),))

    def _token(self, authorization, form):
        if authorization != "Basic " + base64.b64encode(f"{CLIENT_ID}:{CLIENT_SECRET}".encode()).decode():
            return Answer(b'{"error": "invalid_client"}', 401)
        is_renewal = form["grant_type"] == "refresh_token"
        given, valid = (form["refresh_token"], self.refresh) if is_renewal else (form["code"], self.codes)
        if given not in valid:
            return Answer(json.dumps({"error": "invalid_grant", "error_description": f"{given} is void"}).encode(), 400)
        valid.remove(given)
        if is_renewal:
            self.access.clear()
        grant = {"access_token": self._secret(self.access), "refresh_token": self._secret(self.refresh)}
        return Answer(json.dumps(grant | {"token_type": "Bearer", "expires_in": 90 * 86400}).encode())

    def _upload(self, call):
        standard, cif = call.query.get("standard"), call.query.get("cif")
        if not (standard and cif):
            return _bad_request("Parametrii standard si cif sunt obligatorii")
        if not call.body:
            return _bad_request("Trebuie sa aveti atasat in request un fisier de tip xml")
        if standard not in ("UBL", "CN", "CII", "RASP"):
            return receipt("Valorile acceptate pentru parametrul standard sunt UBL, CN, CII sau RASP")
        if not cif.isdigit():
            return receipt(f"CIF introdus= {cif} nu este un numar")
        if self.rights is not None and cif not in self.rights:
            return receipt(f"Nu aveti drept in SPV pentru CIF={cif}")
        root = etree.fromstring(call.body)
        if (name := etree.QName(root).localname) != {"UBL": "Invoice", "CN": "CreditNote"}.get(standard):
            return receipt(f"Fisierul transmis nu este valid. Cannot find the declaration of element '{name}'.")
        key = (call.environment, cif, root.findtext("{*}ID"))
        repeats = [
            f"Factura a mai fost transmisa anterior cu index={index} si data incarcare=2026-04-03"
            for index, earlier in self.uploads.items()
            if earlier.key == key and not earlier.errors
        ]
        index = str(5001 + len(self.uploads))
        self.uploads[index] = Upload(key, call.body, repeats or list(self.errors))
        return receipt(index_incarcare=index)

    def _status(self, call):
        if not (index := call.query.get("id_incarcare")):
            return _bad_request("Parametrul id_incarcare este obligatoriu")
        if index not in self.uploads or self.uploads[index].key[0] != call.environment:
            return status(f"Nu exista factura cu id_incarcare= {index}")
        if self.is_processing:
            return status(stare="in prelucrare")
        return status(stare="nok" if self.uploads[index].errors else "ok", id_descarcare=f"9{index}")

    def _download(self, call):
        if not (download := call.query.get("id")):
            return _bad_request("Parametrul id este obligatoriu")
        if (upload := self.uploads.get(index := download[1:])) is None:
            return no_download(f"Pentru id={download} nu exista inregistrata nici o factura")
        xml = _header(_ERRORS, upload.errors, "Error", Index_incarcare=index) if upload.errors else upload.xml
        return zipped({f"{index}.xml": xml, f"semnatura_{index}.xml": b"<Signature>A sample</Signature>"})


@contextmanager
def running_agency():
    agency, lock = Agency(), threading.Lock()

    class Handler(BaseHTTPRequestHandler):
        def respond(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            with lock:
                answer = agency.answer(self.command, self.path, self.headers.get("Authorization"), body)
                name = agency.calls[-1].name
            if agency.after(name):
                return
            self.send_response(answer.status)
            for header in (*answer.headers, ("Content-Length", str(len(answer.body)))):
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(answer.body)

        do_GET = do_POST = respond

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        agency.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield agency
        finally:
            server.shutdown()

"""What a setup may say of a party, and what of it is refused."""

import io

import pytest
import yaml
from PIL import Image
from pydantic import ValidationError

from tollbook.errors import Refusal
from tollbook.logos import logo_picture
from tollbook.parties import Account, NoTerms, Seller
from tollbook.samples import sample_account, sample_seller
from tollbook_app.regimes import REGIMES
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.files.setup import read_setup


def account(country="BG", **fields):
    return Account[NoTerms].model_validate(sample_account("bg-rail", country, "a", "A", 1) | fields)


def picture(form="PNG", size=(1200, 300), colour="teal"):
    saved = io.BytesIO()
    Image.new("RGB", size, colour).save(saved, form)
    return saved.getvalue()


def read_seller(folder, logo):
    path = folder / "setup.yaml"
    path.write_text(yaml.safe_dump({"sellers": [sample_seller("bg-rail", "BG", "S") | {"logo": logo}]}))
    [entry] = read_setup(path, REGIMES, ReadOptions())
    return Seller.model_validate_json(entry.body)


@pytest.mark.parametrize(
    ("country", "right", "wrong"),
    [
        ("BG", "990000012", "990000013"),
        ("BG", "9900000120019", "9900000120017"),
        ("RO", "990000005", "990000006"),
        ("LT", "990000012", "990000013"),
    ],
)
def test_a_company_id_is_checked_by_the_register_of_the_address(country, right, wrong):
    assert account(country, company_id=f"{right[:3]} {right[3:]}").company_id == right
    with pytest.raises(ValidationError, match="check digit is wrong"):
        account(country, company_id=wrong)


def test_another_countrys_company_id_stays_as_written():
    address = {"street": "Weg 1", "city": "Ulm", "country": "DE"}
    assert account(address=address, company_id="HRB 12").company_id == "HRB 12"


@pytest.mark.parametrize(
    ("field", "value", "cure"),
    [
        ("company_id", "BG990000012", "digits only"),
        ("email", "a@example.com; b@example.com", "one e-mail address"),
        ("phone", "3.59E+11", "one phone number"),
        ("peppol_id", "990000012", "a Peppol scheme"),
        ("peppol_id", "1234:990000012", "a Peppol scheme"),
        ("peppol_id", "0200:990000013", "check digit"),
        ("peppol_id", "0088:2000000000009", "GLN"),
    ],
)
def test_a_wrong_particular_is_refused_with_its_cure(field, value, cure):
    with pytest.raises(ValidationError, match=cure):
        account(**{field: value})


def test_a_table_of_accounts_has_columns_for_them(tmp_path):
    given = {"company_id": "990000119", "email": "a@example.com", "phone": "+359 2 000 0000"}
    given |= {"peppol_id": "9926:BG990000119", "buyer_reference": "007"}
    row = {"id": "a", "regime": "bg-rail", "name": "A", "street": "S 1", "city": "C", "country": "BG"} | given
    (tmp_path / "accounts.csv").write_text(f"{','.join(row)}\n{','.join(row.values())}\n")
    [entry] = read_setup(tmp_path / "accounts.csv", REGIMES, ReadOptions())
    assert Account[NoTerms].model_validate_json(entry.body).model_dump(include=set(given)) == given


@pytest.mark.parametrize("form", ["PNG", "JPEG"])
def test_a_logo_is_read_from_beside_the_setup_and_kept_small(tmp_path, form):
    (tmp_path / "logo").write_bytes(picture(form))
    kept = read_seller(tmp_path, "logo").logo
    assert Image.open(io.BytesIO(logo_picture(kept))).size == (480, 120)
    assert read_seller(tmp_path, kept).logo == kept


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("other.png", b"", "no file beside"),
        ("../logo.png", b"", "no file beside"),
        ("logo.png", b"<svg/>", "not a whole PNG or JPEG"),
        ("logo.png", picture()[:-200], "not a whole PNG or JPEG"),
        ("logo.png", picture() + bytes(5_000_000), "larger than"),
        ("data:image/png;base64,AAAA", b"", "not a whole PNG"),
    ],
    ids=range(6),
)
def test_a_logo_that_could_not_be_printed_is_refused(tmp_path, name, content, cause):
    (folder := tmp_path / "setup").mkdir()
    (tmp_path / "logo.png").write_bytes(picture())
    (folder / "logo.png").write_bytes(content)
    with pytest.raises(Refusal) as refused:
        read_seller(folder, name)
    assert cause in " ".join([refused.value.message, *refused.value.details])

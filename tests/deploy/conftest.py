import pytest

from tests.deploy import secure_servers


@pytest.fixture(scope="session")
def certificates(tmp_path_factory):
    folder = tmp_path_factory.mktemp("certificates")
    secure_servers.make_certificates(folder)
    return folder


@pytest.fixture(scope="session")
def secure_kafka(certificates):
    with secure_servers.secure_kafka(certificates) as kafka:
        yield kafka


@pytest.fixture(scope="session")
def tls_postgres(certificates):
    with secure_servers.tls_postgres(certificates) as port:
        yield port

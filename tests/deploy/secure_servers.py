"""PostgreSQL and Kafka as production has them: TLS, passwords and access lists, here on loopback."""

import argparse
import os
import pwd
import shlex
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.protocol.admin import CreateAclsRequest

from tests.support.servers import ROOT, free_port, local_kafka

OWNER_PASSWORD = "owner's password"
SCRAM_PASSWORD = "scram-password"
LOGINS = "owner clerk gateway bg_rail ro_traction bg_energy lt_gas ledger invoicing delivery console api".split()  # noqa: SIM905


def make_certificates(folder):
    """`ca.pem` signs `server.pem`, which is for 127.0.0.1 and no other name. `other-ca.pem` signs nothing."""
    if not shutil.which("openssl"):
        pytest.skip("openssl is needed to make certificates")
    new = "openssl req -x509 -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256"
    authority = "-addext keyUsage=critical,keyCertSign"
    for options in (
        f"-subj /CN=test-ca -keyout ca.key -out ca.pem {authority}",
        f"-subj /CN=other-ca -keyout other-ca.key -out other-ca.pem {authority}",
        "-subj /CN=server -keyout server.key -out server.pem -CA ca.pem -CAkey ca.key "
        "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    ):
        subprocess.run(f"{new} {options}".split(), cwd=folder, check=True, capture_output=True)


@contextmanager
def tls_postgres(certificates):
    """The port of a server that takes only TLS with a password. The owner of its database is no superuser."""
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/postgres"))
    if not installed:
        pytest.skip("no PostgreSQL built with SSL is in /usr/lib/postgresql; install Debian's postgresql package")
    programs, port = installed[-1].parent, free_port()
    user = pwd.getpwnam("nobody") if os.geteuid() == 0 else None
    identity = {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []} if user else {}
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        files = [shutil.copy(certificates / name, folder) for name in ("server.pem", "server.key")]
        for path in (folder, *files) if user else ():
            os.chown(path, user.pw_uid, user.pw_gid)
        how = {"cwd": folder, "env": {"LC_ALL": "C"}, "stdout": subprocess.DEVNULL, **identity}
        subprocess.run([programs / "initdb", "-D", "data", "-N", "-A", "trust", "-E", "UTF8"], check=True, **how)
        Path(folder, "data/pg_hba.conf").write_text("local all all trust\nhostssl all all 127.0.0.1/32 scram-sha-256\n")
        options = f"ssl=on ssl_cert_file={files[0]} ssl_key_file={files[1]} listen_addresses=127.0.0.1 fsync=off"
        server = subprocess.Popen(
            [programs / "postgres", "-D", "data", "-k", folder, "-p", str(port), *(f"--{o}" for o in options.split())],
            stderr=subprocess.DEVNULL,
            **how,
        )
        try:
            where = ["-h", folder, "-p", str(port)]
            while subprocess.run([programs / "pg_isready", *where], **how).returncode:
                assert server.poll() is None, "PostgreSQL did not start"
                time.sleep(0.05)
            owner = f"CREATE ROLE tollbook_owner LOGIN CREATEROLE PASSWORD $${OWNER_PASSWORD}$$"
            books = "CREATE DATABASE tollbook OWNER tollbook_owner"
            subprocess.run([programs / "psql", *where, "-d", "postgres", "-c", owner, "-c", books], check=True, **how)
            yield port
        finally:
            server.send_signal(signal.SIGINT)
            server.wait()


@dataclass(frozen=True)
class SecureKafka:
    """A broker's listeners. Without SASL a client is anonymous, and here that is the administrator."""

    plain: str
    tls: str
    sasl: str
    sasl_tls: str


def kafka_password(login):
    return f"kafka-{login}"


@contextmanager
def secure_kafka(certificates):
    """Each of LOGINS has a PLAIN password, and `scram` a SCRAM one. Only `scram` needs no access list."""
    folder = certificates / "kafka"
    folder.mkdir()
    (folder / "controller-port").write_text(str(controller := free_port()))
    (folder / "key.pem").write_text("".join((certificates / f"server.{part}").read_text() for part in ("key", "pem")))
    ports = {name: free_port() for name in ("CLIENTS", "TLS", "SASL", "BOTH")}
    listeners = ",".join(f"{name}://127.0.0.1:{port}" for name, port in ports.items())
    users = " ".join(f'user_tollbook_{login}="{kafka_password(login)}"' for login in LOGINS)
    security = "org.apache.kafka.common.security"
    properties = f"""
        listeners={listeners},CONTROLLER://127.0.0.1:{controller}
        advertised.listeners={listeners}
        listener.security.protocol.map=CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT,TLS:SSL,SASL:SASL_PLAINTEXT,BOTH:SASL_SSL
        ssl.keystore.type=PEM
        ssl.keystore.location={folder}/key.pem
        sasl.enabled.mechanisms=PLAIN,SCRAM-SHA-256,SCRAM-SHA-512
        authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
        super.users=User:ANONYMOUS;User:scram
    """
    for listener in ("listener.name.sasl", "listener.name.both"):
        properties += f"{listener}.plain.sasl.jaas.config={security}.plain.PlainLoginModule required {users};\n"
        for bits in (256, 512):
            properties += f"{listener}.scram-sha-{bits}.sasl.jaas.config={security}.scram.ScramLoginModule required;\n"
    with local_kafka(ports["CLIENTS"], folder, properties=properties) as broker:
        if broker is None:
            stop = pytest.fail if os.environ.get("TOLLBOOK_REQUIRE_KAFKA") else pytest.skip
            stop("deploy/local-kafka did not start: it needs Java 17 and Maven")
        kafka = SecureKafka(*(f"127.0.0.1:{port}" for port in ports.values()))
        _add_scram_user(kafka.plain)
        yield kafka


def _add_scram_user(address):
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    jars = max(cache.glob("tollbook/kafka-*/kafka_2.13-*.jar"), key=os.path.getmtime).parent
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", f"{jars}/*", "kafka.admin.ConfigCommand", "--alter"]
    command += ["--bootstrap-server", address, "--entity-type", "users", "--entity-name", "scram", "--add-config"]
    for bits in (256, 512):
        subprocess.run([*command, f"SCRAM-SHA-{bits}=[password={SCRAM_PASSWORD}]"], check=True, capture_output=True)


async def apply_access_lists(address, *prefix):
    """Grant what deploy/kafka-acls prints. The numbers are those of Kafka's protocol."""
    parser = argparse.ArgumentParser()
    for option in ("--add", "--cluster"):
        parser.add_argument(option, action="store_true")
    for option in ("--topic", "--group"):
        parser.add_argument(option, action="append", default=[])
    for option in ("--allow-principal", "--operation", "--resource-pattern-type"):
        parser.add_argument(option)
    operations = {"Read": 3, "Write": 4, "Create": 5, "Describe": 8, "DescribeConfigs": 10, "IdempotentWrite": 12}
    admin = AIOKafkaAdminClient(bootstrap_servers=address)
    await admin.start()
    try:
        for line in subprocess.check_output([ROOT / "deploy/kafka-acls", *prefix], text=True).splitlines():
            grant = parser.parse_args(shlex.split(line))
            pattern = {None: 3, "prefixed": 4}[grant.resource_pattern_type]
            for kind, names in ((2, grant.topic), (3, grant.group), (4, ["kafka-cluster"] * grant.cluster)):
                for name in names:
                    acl = (kind, name, pattern, grant.allow_principal, "*", operations[grant.operation], 3)
                    response = await admin._send_request(CreateAclsRequest(*acl))
                    assert response.creation_responses[0][0] == 0, response
    finally:
        await admin.close()

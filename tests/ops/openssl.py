"""Certificates that twodecks had no part in."""

import subprocess
from pathlib import Path

RSA = ["genrsa", "-traditional", "2048"]  # PKCS #1
P256 = ["ecparam", "-genkey", "-name", "prime256v1"]  # SEC1
ED25519 = ["genpkey", "-algorithm", "ed25519"]  # PKCS #8

CURRENT = ["-days", "30"]
EXPIRED = ["-startdate", "20200101000000Z", "-enddate", "20210101000000Z"]

# Only `openssl ca` can choose the dates, and it needs this much.
CONFIGURATION = """
[ca]
default_ca = own
[own]
certificate = ca.pem
private_key = ca.key
database = issued
new_certs_dir = .
rand_serial = yes
unique_subject = no
default_md = sha256
copy_extensions = copy
policy = names
[names]
commonName = supplied
"""


class Authority:
    def __init__(self, folder: Path):
        self._folder, self._issued = folder, 0
        self.certificate = folder / "ca.pem"
        folder.mkdir()
        (folder / "issued").touch()
        (folder / "ca.conf").write_text(CONFIGURATION)
        (folder / "ca.key").write_bytes(self._openssl(*RSA))
        subject = f"/CN={folder.name}"
        self._openssl("req", "-x509", "-key", "ca.key", "-subj", subject, "-out", "ca.pem")

    def issue(self, name: str, host: str = "server.example", kind=P256, dates=CURRENT) -> list:
        """Returns the options that show the new certificate."""
        self._issued += 1
        key, cert = (self._folder / f"{self._issued}.{ending}" for ending in ["key", "pem"])
        key.write_bytes(self._openssl(*kind))
        about = ["-subj", f"/CN={name}", "-addext", f"subjectAltName=DNS:{host}"]
        self._openssl("req", "-new", "-key", key, *about, "-out", "request")
        self._openssl("ca", "-batch", "-config", "ca.conf", "-in", "request", "-out", cert, *dates)
        return ["--cert", cert, "--key", key]

    def _openssl(self, *words) -> bytes:
        return subprocess.check_output(["openssl", *words], cwd=self._folder)

"""aiosmtpd on loopback: smtp_server.py FOLDER. Prints its ports, and adds each mail, as Python reads it, to FOLDER/mail."""
import asyncio
import email
import email.policy
import json
import logging
import ssl
import subprocess
import sys

from aiosmtpd.smtp import SMTP, AuthResult

folder = sys.argv[1]
logging.disable()


class Handler:
    greylisted = set()

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return "550 5.1.1 No such user"
        if address.startswith("later@") and address not in self.greylisted:
            self.greylisted.add(address)
            return "451 4.7.1 Try again later"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        with open(folder + "/mail", "a") as file:
            print(json.dumps({
                "recipients": envelope.rcpt_tos,
                "headers": mail.keys(),
                "subject": mail["Subject"],
                "body": mail.get_content(),
                "tls": server.transport.get_extra_info("ssl_object") is not None,
                "authenticated": bool(session.authenticated),
            }), file=file)
        return "250 OK"


def check(server, session, envelope, mechanism, login):
    return AuthResult(success=(login.login, login.password) == (b"plim", b"smtp-secret"), handled=False)


async def main():
    key, certificate = folder + "/key.pem", folder + "/certificate.pem"
    subprocess.run(
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1".split()
        + ["-keyout", key, "-out", certificate], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    loop = asyncio.get_running_loop()

    async def listen(wrap=None, **options):
        server = await loop.create_server(
            lambda: SMTP(Handler(), hostname="test", authenticator=check, **options), "127.0.0.1", 0, ssl=wrap)
        return server.sockets[0].getsockname()[1]

    print(await listen(tls_context=tls, require_starttls=True, auth_required=True),
          await listen(wrap=tls, auth_require_tls=False),
          await listen(auth_require_tls=False), flush=True)
    await loop.run_in_executor(None, sys.stdin.read)


asyncio.run(main())

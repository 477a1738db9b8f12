"""A small OpenID Connect provider on a loopback port, which signs in whoever it is told to."""

import json
import secrets
import time
from base64 import urlsafe_b64encode
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

CLIENT_ID, CLIENT_SECRET = "coatledger", "made-up-secret"


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.key = rsa.generate_private_key(65537, 2048)
        self.person = {"sub": "1001", "email": "pat@example.com", "email_verified": True}
        self.audience = CLIENT_ID
        self.challenges = {}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, url = self.server, urlsplit(self.path)
        if url.path == "/.well-known/openid-configuration":
            names = ["authorization_endpoint", "token_endpoint", "userinfo_endpoint", "jwks_uri"]
            addresses = {name: f"{provider.issuer}/{name}" for name in names}
            self.answer(200, {"issuer": provider.issuer, **addresses})
        elif url.path == "/authorization_endpoint":
            query, code = dict(parse_qsl(url.query)), secrets.token_hex()
            provider.challenges[code] = query["code_challenge"]
            back = urlencode({"code": code, "state": query["state"]})
            self.answer(302, {}, Location=f"{query['redirect_uri']}?{back}")
        elif self.headers["Authorization"] == "Bearer access":
            self.answer(200, provider.person)
        else:
            self.answer(404, {})

    def do_POST(self):
        provider = self.server
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        proof = urlsafe_b64encode(sha256(form["code_verifier"].encode()).digest()).decode()
        challenge = provider.challenges.pop(form["code"], None)
        if form["client_secret"] != CLIENT_SECRET or proof.rstrip("=") != challenge:
            return self.answer(400, {"error": "invalid_grant"})
        now = int(time.time())
        claims = {"iss": provider.issuer, "aud": provider.audience, "iat": now, "exp": now + 300}
        id_token = jwt.encode({**claims, **provider.person}, provider.key, "RS256")
        self.answer(200, {"access_token": "access", "token_type": "Bearer", "id_token": id_token})

    def answer(self, status, body, **headers):
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *arguments):
        pass

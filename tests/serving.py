"""A real `xigtedit` server in a process of its own."""

import json
import subprocess
import sys
import urllib.error
import urllib.parse
import urllib.request

XIGTEDIT = [sys.executable, "-m", "xigtedit"]


class Server:
    def __init__(self, state_dir, *arguments, program=XIGTEDIT, **options):
        self.command = [*program, *map(str, arguments), "--no-browser", "--state-dir", state_dir]
        self.options = options
        self.port = 0
        self.start()

    def start(self):
        """Also starts it again, on the port that it had."""
        self.process = subprocess.Popen(
            [*self.command, "--port", str(self.port)],
            stdout=subprocess.PIPE,
            text=True,
            **self.options,
        )
        line = self.process.stdout.readline()
        assert "http://" in line, "the server did not start"
        self.url = line.split()[-1]
        parts = urllib.parse.urlsplit(self.url)
        self.port, self.token = parts.port, parts.query.removeprefix("token=")
        self.origin = f"http://{parts.netloc}"

    def kill(self):
        self.process.kill()
        self.process.communicate()

    def request(self, path, data=None, headers=None, method=None):
        """The status, body and headers of the answer. Without `headers`, the token is sent."""
        headers = {"Authorization": f"Bearer {self.token}"} if headers is None else headers
        request = urllib.request.Request(self.origin + path, data, headers, method=method)
        try:
            answer = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)
        except urllib.error.HTTPError as error:
            answer = error
        with answer:
            return answer.status, answer.read(), answer.headers

    def call(self, route, body=None, **query):
        """The status and the JSON of the answer. A request with a body is a POST."""
        data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        status, answer, _ = self.request(f"/api/{route}?{urllib.parse.urlencode(query)}", data)
        return status, json.loads(answer)

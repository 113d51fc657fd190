"""What an open page is told of edits."""

import json

import simple_websocket

from tests.igts import igt, tier


def test_edits_in_quick_succession_are_all_told_in_order(serve, write):
    server = serve(write(igt(tier("t", "translations", [{"text": "The dog barks."}]))))
    socket = simple_websocket.Client.connect(
        server.origin.replace("http", "ws") + "/socket.io/?EIO=4&transport=websocket",
        headers={"Authorization": f"Bearer {server.token}"},
    )
    socket.send("40")
    while not socket.receive(30).startswith("40"):
        pass
    texts = [f"The dog barks {times} times." for times in range(20)]
    for text in texts:
        assert server.command(item="t1", text=text)[0] == 200
    told = []
    while texts[-1] not in told:
        if (message := socket.receive(30)).startswith('42["changed"'):
            rows = (row for news in json.loads(message[2:])[1] for row in news["rows"] or ())
            told += [row["translation"] for row in rows]
    socket.close()
    assert told == texts

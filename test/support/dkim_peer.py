"""Signs or verifies messages with dkimpy. Reads and writes JSON, with one character for each byte of a message."""
import json
import sys

import dkim

job = json.load(sys.stdin)


def look_up(name, timeout=5):
    return job["records"][name.decode().split(".")[0]].encode()


def verify(message, index):
    try:
        return bool(dkim.DKIM(message).verify(idx=index, dnsfunc=look_up))
    except dkim.DKIMException:
        return False


def sign(message, number):
    selector = ["rsa", "ed25519"][number % 2]
    forms = [[b"simple", b"relaxed"][number >> shift & 1] for shift in (1, 2)]
    try:
        field = dkim.sign(message, selector.encode(), b"example.org", job["keys"][selector].encode(),
                          canonicalize=forms, signature_algorithm=selector.encode() + b"-sha256", length=number % 5 == 0)
    except dkim.DKIMException:
        return None
    return (field + message).decode("latin1")


messages = [text.encode("latin1") for text in job["messages"]]
if sys.argv[1] == "sign":
    json.dump([sign(message, number) for number, message in enumerate(messages)], sys.stdout)
else:
    json.dump([verify(message, 0) for message in messages], sys.stdout)

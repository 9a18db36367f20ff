"""Reads a JSON list of messages, one byte a character. Prints each one's From fields and their addresses, by policy."""
import email
import email.policy
import email.utils
import json
import sys


def read(data, policy):
    message = email.message_from_bytes(data, policy=policy)
    count = sum(name.lower() == "from" for name in message.keys())
    try:
        fields = message.get_all("From", [])
        if policy is email.policy.compat32:
            addresses = [address for _, address in email.utils.getaddresses(map(str, fields))]
        else:
            addresses = [address.addr_spec for field in fields for address in field.addresses]
    except (AttributeError, IndexError, TypeError, ValueError):
        # Python's address parser throws on some broken fields.
        addresses = []
    return {"count": count, "addresses": addresses}


policies = (email.policy.compat32, email.policy.default)
json.dump([[read(text.encode("latin1"), policy) for policy in policies] for text in json.load(sys.stdin)], sys.stdout)

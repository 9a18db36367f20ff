"""Prints what Python's own mailbox and email modules read in an mbox, as JSON."""
import email, email.policy, email.utils, json, mailbox, sys


def read(file):
    raw = file.read()
    message = email.message_from_bytes(raw, policy=email.policy.default)
    plain = email.message_from_bytes(raw)
    parts = list(message.walk())
    body = lambda kind: next((part.get_content() for part in parts if part.get_content_type() == kind), None)
    date = email.utils.parsedate_tz(plain["date"] or "")
    values = {
        "senders": [address for _, address in email.utils.getaddresses([str(plain["from"] or "")]) if address],
        "epochMs": date and email.utils.mktime_tz(date[:9] + (date[9] or 0,)) * 1000,
    }
    if "--whole" not in sys.argv:
        return values
    return values | {
        "from": [{"name": item.display_name, "address": item.addr_spec} for item in message["from"].addresses],
        "subject": str(message["subject"]),
        "text": body("text/plain").replace("\r\n", "\n"),
        "html": body("text/html").replace("\r\n", "\n"),
        "attachments": [[part.get_filename(), part.get_content().hex()] for part in parts if part.is_attachment()],
        "defects": [str(defect) for part in parts for item in [part, *part.values()] for defect in item.defects],
    }


print(json.dumps(list(mailbox.mbox(sys.argv[1], factory=read))))

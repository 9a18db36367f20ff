name: Bug report
description: imf reads, checks or writes a message wrongly, or fails
labels: [bug]
body:
  - type: markdown
    attributes:
      value: |
        **Do not paste or attach private mail.** This report is public, and so is the history of its edits.

        Cut the message down to the few lines that still show the problem. Then replace names, addresses, subjects,
        host names, IP addresses, links and tokens with made-up ones, such as `ann@example.org`. Text in base64 or in
        `=?utf-8?...?=` is not hidden: anyone can decode it.
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
      description: Include the command or the code that you ran.
    validations:
      required: true
  - type: textarea
    id: message
    attributes:
      label: A small message that shows it
      description: Use made-up names and text. If line ends or 8-bit bytes matter, say so, because pasting changes them.
      render: text
  - type: textarea
    id: lint
    attributes:
      label: The output of imf lint
      description: >-
        Run `imf lint --all message.eml` on the small message. **The output quotes header lines and names the file**,
        so read it and replace anything private before you paste it. If the problem involves no message, write "none".
      render: text
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      description: The output of `imf --version` or the package's version, your runtime's version, and your system.
    validations:
      required: true
  - type: checkboxes
    id: privacy
    attributes:
      label: Privacy
      options:
        - label: Nothing in this report, including the output of imf lint, comes unchanged from private mail.
          required: true

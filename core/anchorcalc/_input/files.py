"""TOML files as editors really save them."""

import codecs
import re
from pathlib import Path
from typing import Any

import tomli

from .._errors import Fault, InputError
from .._message import Message
from .slips import mend_for

#: The newest version of the design, catalog and annex formats that this release reads.
FORMAT = 1
LARGEST_FILE = 1_000_000
_LONGEST_LINE = 500


def read_toml(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or error
        problem = Message("cannot be read ({strerror})", strerror=why)
        raise InputError(Fault("", problem, "Check the path.", file=str(path))) from None
    return parse_toml(content, str(path))


def parse_toml(content: bytes, file: str) -> dict[str, Any]:
    """The data in a file's bytes; `file` is its name in messages."""

    def refusal(key: str, problem: str, mend: str, value: Any = None) -> InputError:
        return InputError(Fault(key, problem, mend, value, file))

    if len(content) > LARGEST_FILE:
        raise refusal("", "is larger than the limit of 1 MB", "Put many loads in a load table.")
    text = decode_text(content)
    if "\0" in text:
        raise refusal("", "is not a text file", "Save it as plain text, in UTF-8.")
    text = re.sub(r"\r\n?", "\n", text)
    try:
        data = _parse(text)
    except tomli.TOMLDecodeError as error:
        line = text.split("\n")[error.lineno - 1].strip()
        mend = mend_for(line[:_LONGEST_LINE])
        if re.search("twice|overwrite", error.msg):
            mend = "Give each key and each [table] once; a list of tables is headed [[name]]."
        problem = Message("{line!r} is not valid TOML ({msg})", line=line[:80], msg=error.msg)
        raise refusal(Message("line {lineno}", lineno=error.lineno), problem, mend) from None
    except (RecursionError, ValueError):
        raise refusal("", "has a value too long or too deeply nested", "Remove it.") from None
    refuse_newer_format(data, file)
    return data


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomli.loads(text)
    except tomli.TOMLDecodeError:
        # Text pasted from a web page or a PDF has no-break spaces, which look like spaces.
        return tomli.loads(text.replace("\u00a0", " "))


def refuse_newer_format(data: Any, file: str) -> None:
    """A newer file's keys mean nothing to this release, so its other faults are not listed."""
    version = data.get("format")
    if isinstance(version, int | float) and version > FORMAT:
        problem = Message("is newer than this release reads (format {format})", format=FORMAT)
        raise InputError(Fault("format", problem, "Upgrade anchorcalc.", version, file))


def decode_text(content: bytes) -> str:
    """Text in UTF-8 or UTF-16, with or without a byte-order mark, or in Windows-1252."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in content[:2] and content[:2] != b"\0\0":
        encoding = "utf-16-le" if content[0] else "utf-16-be"
    else:
        encoding = "utf-8-sig"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")

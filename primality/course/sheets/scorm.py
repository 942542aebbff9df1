"""A sheet as a SCORM 1.2 package.

The workbench in it is the one-file edition, so it needs no other host, no service worker, and no content type but HTML.
"""

import io
import zipfile
from html import escape
from urllib.parse import quote

from primality.course.sheets.sheet import Sheet

_LONGEST_TITLE = 200
_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="primality-{id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="item" identifierref="sheet" isvisible="true"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="sheet" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/><file href="workbench.html"/><file href="sheet.toml"/>
    </resource>
  </resources>
</manifest>
"""
_LAUNCHER = """<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title></head>
<body style="margin:0">
<iframe title="{title}" style="display:block;width:100%;height:100vh;border:0"
  src="workbench.html#view=sheet&amp;compact=1&amp;scorm=1&amp;source={sheet}"></iframe>
</body>
</html>
"""


def package(sheet: Sheet, workbench: bytes) -> bytes:
    printable = "".join(c for c in sheet.title if c.isprintable())[:_LONGEST_TITLE] or "Exercises"
    title = escape(printable).encode("ascii", "xmlcharrefreplace").decode()
    files = {
        "imsmanifest.xml": _MANIFEST.format(id=sheet.id, title=title).encode(),
        "index.html": _LAUNCHER.format(title=title, sheet=quote(sheet.source, safe="")).encode(),
        "sheet.toml": sheet.source.encode(),
        "workbench.html": workbench,
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, file in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, file, zipfile.ZIP_DEFLATED)
    return content.getvalue()

"""Hatch's build hook: the wheel that people install carries the built site, for `primality serve`, and its kernels."""

import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class SiteHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # The wheel that the browser loads is built without the site, which it is a part of.
        if version == "editable" or os.environ.get("PRIMALITY_WITHOUT_SITE"):
            return
        subprocess.run([sys.executable, "-m", "build_scripts", "build"], cwd=self.root, check=True)
        build_data["force_include"][str(Path(self.root, "dist", "site"))] = "primality/site"
        build_data["force_include"][str(Path(self.root, "dist", "kernels.js"))] = "primality/kernels.js"

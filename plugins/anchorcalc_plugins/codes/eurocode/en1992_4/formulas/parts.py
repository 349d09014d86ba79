"""Parts of a group that are verified alone. They serve every design code."""

from anchorcalc_plugins.fastenings.anchors.parts import Way as Way
from anchorcalc_plugins.fastenings.anchors.parts import along_edge as along_edge
from anchorcalc_plugins.fastenings.anchors.parts import in_tension as in_tension
from anchorcalc_plugins.fastenings.anchors.parts import lone_parts as lone_parts

"""Setup and events, read from files as offices save them. Nothing here touches a database."""

from tollbook_gateway.files.events import read_events
from tollbook_gateway.files.formats.yaml_files import read_yaml
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.paths import find_files
from tollbook_gateway.files.report import Report
from tollbook_gateway.files.setup import read_setup

__all__ = ["ReadOptions", "Report", "find_files", "read_events", "read_setup", "read_yaml"]

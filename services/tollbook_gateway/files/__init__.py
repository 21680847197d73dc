"""Setup and events, read from files as offices save them. Nothing here touches a database."""

from tollbook_gateway.files.events import read_events
from tollbook_gateway.files.finding import find_files
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import Report
from tollbook_gateway.files.setup import read_setup
from tollbook_gateway.files.yaml_files import read_yaml

__all__ = ["ReadOptions", "Report", "find_files", "read_events", "read_setup", "read_yaml"]

"""How large a file may be. Past any of these the refusal comes before the work."""

MB = 2**20

MAX_TEXT_BYTES = 2048 * MB
MAX_ROW_CHARS = 16_384
MAX_COLUMNS = 320
"""Room for three quantities in each of a long day's 100 quarter hours."""
MAX_TITLE_ROWS = 50
MAX_NUMBER_CHARS = 60
MAX_METERS = 200_000

MAX_WORKBOOK_BYTES = 100 * MB
MAX_XLS_BYTES = 32 * MB
MAX_UNPACKED_BYTES = 1024 * MB
MAX_EXPANSION = 500
MAX_SHARED_TEXT_BYTES = 48 * MB
MAX_ELEMENT_BYTES = 4 * MB
MAX_SHEETS = 100
MAX_LISTED_SHEETS = 10_000
MAX_SHEET_ROWS = 2**20

MAX_MESSAGE_FILE_BYTES = 100 * MB
MAX_JSON_BYTES = 32 * MB
MAX_YAML_BYTES = 20 * MB
MAX_YAML_DEPTH = 20
MAX_YAML_VALUES = 2_000_000

MAX_LISTED = 50
"""Findings shown in one refusal. The rest are counted."""

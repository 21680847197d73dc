"""From the bytes of a file to sheets, YAML trees and JSON events."""

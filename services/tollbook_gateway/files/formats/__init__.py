"""From the bytes of a file to sheets and YAML trees."""

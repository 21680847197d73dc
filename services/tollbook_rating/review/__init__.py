"""The review of a month at a cut: its findings, and whom they and its holds keep back."""

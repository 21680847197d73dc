"""The released name of `tollbook_app.regimes`."""

from tollbook_app.regimes import REGIMES, regime_named

__all__ = ["REGIMES", "regime_named"]

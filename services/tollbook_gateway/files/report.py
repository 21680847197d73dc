from dataclasses import dataclass, field


@dataclass
class Report:
    rows: int = 0
    bad_count: int = 0
    fraction: float = 0.0
    warnings: list[str] = field(default_factory=list)

    def findings(self) -> list[tuple[str, str]]:
        return [("Rows", str(self.rows))]

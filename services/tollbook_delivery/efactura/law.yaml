# The time in which a document must reach the agency, counted from the day after its issue.
- valid_from: 2024-07-01
  clause: Emergency Ordinance 120/2021 art. 10(7)
  value: {days: 5, only_working_days: false}
- valid_from: 2026-01-01
  clause: Emergency Ordinance 120/2021 art. 10(7), as amended by Emergency Ordinance 89/2025
  value: {days: 5, only_working_days: true}

# Romania's regulated charges on electricity from September 2025, in lei per MWh without VAT.
#
# Source: orders of the regulator, ANRE, as press reports give them (DC News, HotNews and Evenimentul zilei), and ANRE's
# own site for the quota. A model transcribed the figures from excerpts. Check them before you bill.
#
# Limits:
# - This is not the whole list. The rates marked "invented" stand in for figures that were not found: put in your own.
# - The quota of green certificates is the estimate for 2021 (Order 237/2020), the only one that was found.
# - The versions start on the first day for which all four published rates are known. Grid injection and transmission
#   date from January 2025, and the first rate for cogeneration from July 2025 (Order 28/2025).
# - Order 74/2025 also sets 0.1821 lei a kvarh of reactive energy from 2026. Operators are not metered for that: the
#   supplier's bill for it comes in as a supply-cost event, and is spread over them.
tariffs:
  - regime: ro-traction
    valid_from: 2025-09-01
    currency: RON
    note: Published rates of September 2025, with invented ones
    grid_injection: 3.29
    transmission: 33.03
    system_services: 12.79
    cogeneration: 8.40
    certificate_quota: 0.4505 # of 2021
    certificate_price: 140.00 # invented
    supply_fee: 25.00 # invented
    distribution: 40.00 # invented
    excise: 3.00 # invented

  - regime: ro-traction
    valid_from: 2025-11-01
    currency: RON
    note: Cogeneration under ANRE Order 66/2025, with some invented rates
    grid_injection: 3.29
    transmission: 33.03
    system_services: 12.79
    cogeneration: 13.60
    certificate_quota: 0.4505 # of 2021
    certificate_price: 140.00 # invented
    supply_fee: 25.00 # invented
    distribution: 40.00 # invented
    excise: 3.00 # invented

  - regime: ro-traction
    valid_from: 2026-01-01
    currency: RON
    note: Rates under ANRE Orders 73/2025 and 74/2025, with invented ones
    grid_injection: 3.63
    transmission: 36.45
    system_services: 14.70
    cogeneration: 13.60
    certificate_quota: 0.4505 # of 2021
    certificate_price: 140.00 # invented
    supply_fee: 25.00 # invented
    distribution: 40.00 # invented
    excise: 3.00 # invented

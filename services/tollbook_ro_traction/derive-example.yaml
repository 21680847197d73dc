# Input for `tollbook tariff derive`: Romanian traction current. Every figure here is invented.
regime: ro-traction
valid_from: 2020-01-01
note: Derived from invented sample costs

# The supply fee P_F (row 1.e of the methodology), from the estimates for a calendar year, in lei.
supply:
  staff_costs: 14200000
  material_costs: 1350000
  overhead_costs: 4100000
  profit: 1900000
  forecast_mwh: 1040000 # the consumption of the whole traction network
  # negotiated_fee: 20.50    once the operators have agreed a fee, it goes into the tariff instead

# Each zone's rates in lei/MWh. The tariff takes their means, weighted by consumption (rows 2.b and 2.c).
# These names become the tariff's zones.
zones:
  1: {consumption_mwh: 205000, distribution: 15.40, transmission: 17.10}
  2: {consumption_mwh: 148000, distribution: 21.75, transmission: 14.60}
  3: {consumption_mwh: 121000, distribution: 16.90, transmission: 15.85}
  4: {consumption_mwh: 74000, distribution: 19.30, transmission: 16.40}
  5: {consumption_mwh: 163000, distribution: 18.65, transmission: 16.40}
  6: {consumption_mwh: 112000, distribution: 17.20, transmission: 16.95}
  7: {consumption_mwh: 96000, distribution: 15.95, transmission: 15.30}
  8: {consumption_mwh: 121000, distribution: 20.10, transmission: 13.70}

# Passed on to the tariff as they are, in lei/MWh.
regulated:
  grid_injection: 1.25
  system_services: 12.80
  cogeneration: 13.45
  certificate_quota: 0.44 # certificates a MWh
  certificate_price: 139.1875 # lei a certificate
  excise: 2.50

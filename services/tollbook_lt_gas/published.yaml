# The transmission prices that AB Amber Grid published for 2016 and 2017, in euro without VAT.
# A model transcribed the figures from excerpts of the price lists. Monthly prices are computed by §69.
# The methodology gives no K_d, so these tariffs have no day_factor and do not price day products.
- regime: lt-gas
  valid_from: 2016-01-01
  valid_until: 2016-12-31
  currency: EUR
  note: Prices published by AB Amber Grid for 2016
  quarter_factors: [0.95, 0.35, 0.30, 0.55]
  points:
    kotlovka-entry:
      capacity: 32.32
    kiemenai-entry:
      capacity: 32.32
    klaipeda-entry:
      capacity: 10.05
    domestic-exit:
      capacity: {I: 212.24, II: 86.13}
      consumption: 58.82
      quantity: {I: 1.09, II: 0.20}
    kiemenai-exit:
      capacity: 38.05
      quantity: 0.00
    sakiai-exit:
      capacity: 41.17
      quantity: 0.07
      published: {q1: 39.12, q4: 22.65} # each a cent above formula 11

- regime: lt-gas
  valid_from: 2017-01-01
  valid_until: 2017-12-31
  currency: EUR
  note: Prices published by AB Amber Grid for 2017
  quarter_factors: [0.95, 0.35, 0.30, 0.55]
  points:
    kotlovka-entry:
      capacity: 31.74
    kiemenai-entry:
      capacity: 31.74
    klaipeda-entry:
      capacity: 20.03
    domestic-exit:
      capacity: {I: 212.01, II: 67.81}
      consumption: 63.17
      quantity: {I: 1.09, II: 0.21}
    kiemenai-exit:
      capacity: 36.02
      quantity: 0.00
    sakiai-exit:
      capacity: 37.44
      quantity: 0.08

# Amber Grid's gas transmission prices for 2021, in euro without VAT.
#
# Source: the price list on the Lithuanian regulator's site. A model transcribed the figures from an excerpt in which
# the table's cells ran together. Check them before you bill.
#
# Limits:
# - The multiplier of 1.1 is inferred: with it, T × 1.1 × days ÷ 365 gives each quarterly price that is not seasonal.
# - The seasonal factors are not known, so the two seasonal exits state their quarterly prices.
# - The excerpt has no monthly, daily or interruptible prices, so such bookings wait until you put them in.
tariffs:
  - regime: lt-gas
    valid_from: 2021-01-01
    valid_until: 2021-12-31
    currency: EUR
    note: Amber Grid's yearly, quarterly, quantity and consumption prices for 2021
    quarter_multiplier: 1.1
    round_factors: false
    unknown_prices: [month, interruptible]
    points:
      kotlovka-entry: {capacity: 142.77, seasonal: false}
      kotlovka-entry-restricted: {capacity: 35.96, seasonal: false}
      kiemenai-entry: {capacity: 142.77, seasonal: false}
      klaipeda-entry: {capacity: 35.69, seasonal: false}
      domestic-exit:
        capacity: 92.00
        quantity: {I: 0.86, II: 0.08}
        consumption: {I: 55.55, II: 7.23}
        published: {q1: 41.12, q2: 19.50, q3: 18.55, q4: 35.36}
      kiemenai-exit: {capacity: 162.32, quantity: 0.06, seasonal: false}
      sakiai-exit:
        capacity: 44.12
        quantity: 0.06
        published: {q1: 20.26, q2: 9.07, q3: 8.06, q4: 17.65}

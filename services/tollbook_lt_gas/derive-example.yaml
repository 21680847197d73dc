# Input for `tollbook tariff derive`: Lithuanian gas transmission. § are the points of Amber Grid's methodology.
# Every figure here is invented. Money is in euro a year, capacity in MWh a day, quantity in MWh a year.
# Leave the gas that the system itself uses out of every forecast (§35).
regime: lt-gas
valid_from: 2018-01-01
note: Derived from invented sample costs
rounding: down # or nearest, the default. Rounded down, prices never bring in more than was assigned.

# Every point takes:
#   allowed_revenue     what the regulator allows it
#   revenue             what you assign to it; the default is all that is allowed
#   price_cap           the cap on its average price, per MWh/day/year (§38, 50)
#   seasonal, technical_capacity    copied into the tariff
entry_points:
  kotlovka-entry:
    allowed_revenue: 6600000
    capacity: 200000 # forecast yearly bookings
    price_cap: 34.00
  kiemenai-entry:
    allowed_revenue: 3300
    capacity: 100
    low_bookings: true # §49: it takes the other points' price, and has no say in it
    price_cap: 34.00
    seasonal: false
  klaipeda-entry:
    allowed_revenue: 1900000
    capacity: 90000
    exception: true # §48: priced on its own revenue, or at an exception_price that the regulator sets
    price_cap: 22.00

domestic_exit:
  allowed_revenue: 42000000 # costs and return above this are scaled down (§44)
  price_cap: 330.00
  fixed_share: 0.68 # M_C
  consumption_revenue: 11000000 # raised through consumption capacity; at most the local network's part (§54)
  # Forecasts for group I (up to 10.4 TWh a year) and group II.
  capacity: {I: 88000, II: 42000}
  consumption_capacity: {I: 135000, II: 45000}
  quantity: {I: 10500000, II: 13000000}
  main_network: # the domestic exit's part of it, shared by booked capacity (§42)
    costs: 14500000
    return_on_investment: 6500000
    allowed_revenue: 21000000
  local_network: # the whole of it, including all that is listed below (§43)
    costs: 15400000
    return_on_investment: 6100000
    allowed_revenue: 21500000
    length_km: 900
    indirect: 4500000 # costs and return that are shared by length (§43.4)
    # What group II uses, with its direct costs. Group I bears all the rest (§43.3).
    branches:
      fertiliser-branch:
        costs: 210000
        return_on_investment: 90000
        length_km: 18
        consumption_capacity: {I: 5000, II: 45000}
    stations:
      fertiliser-station:
        costs: 260000
        return_on_investment: 140000
        design_capacity: {I: 12000, II: 68000}

exit_points:
  sakiai-exit:
    allowed_revenue: 6000000
    fixed_share: 0.70
    capacity: 110000
    quantity: 22500000
    price_cap: 55.00
  kiemenai-exit:
    allowed_revenue: 19000
    fixed_share: 0.70
    capacity: 500
    quantity: 40000
    low_bookings: true # §59: the fixed share becomes 1, and the price goes no higher than the cap
    price_cap: 40.00

short_term:
  # How many of the system's highest loads fell in each month, from January (§63). Without them §65's table applies.
  peak_loads: [22, 23, 12, 8, 0, 0, 0, 0, 0, 6, 8, 21]
  round_factors_to: 0.01
  # quarter_factors: [0.95, 0.35, 0.30, 0.60]    your own, in place of the calculated ones (§66); month_factors likewise
  day_factor: 0.05 # K_d. The methodology gives no value.

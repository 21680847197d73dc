# What Amber Grid's methodology for setting gas transmission prices fixes. § are its points.
# Our copy bears no date, so its figures hold from the first day that Tollbook accepts.
- valid_from: 1990-01-01
  clause: Transmission Price Methodology §4, 28, 53, 59, 63-65 and 73
  value:
    # §4.1 and §4.2: the points whose price has no part for consumption capacity.
    border_points: [kotlovka-entry, kiemenai-entry, klaipeda-entry, kiemenai-exit, sakiai-exit]
    # §28: group I takes up to 10.4 TWh a year at the domestic exit, inclusive.
    group_limit_mwh: 10400000
    # §53: the least share of the revenue that the fixed parts of the prices bring in.
    least_fixed_share: 0.7
    # §59: the exit at which low bookings make the whole price fixed.
    low_booking_exits: [kiemenai-exit]
    # §63 and §64: K_m and K_q.
    month_multiplier: 1.5
    quarter_multiplier: 1.25
    # §65: Sk_q and Sk_m.
    quarter_factors: [0.95, 0.35, 0.30, 0.60]
    month_factors: [0.35, 0.35, 0.25, 0.20, 0.13, 0.13, 0.13, 0.13, 0.13, 0.20, 0.20, 0.35]
    # §73: interruptible capacity costs this share of the firm price.
    interruptible_share: 0.90

# What the Ordinance on applying energy prices fixes (annex 6 to Decree 259 of 1999). Articles are the Ordinance's.
# It holds from 2000. We also apply it to the household prices of 1999, whose own ordinance we do not have.
- valid_from: 2000-01-01
  clause: Ordinance to Decree 259/1999
  value:
    # Art. 3(4) and annex 1: local hours, from the first up to the second. All other hours are day.
    zone_hours:
      - {months: [11, 12, 1, 2, 3], peak: [[8, 11], [18, 21]], night: [[22, 6]]}
      - {months: [4, 5, 6, 7, 8, 9, 10], peak: [[8, 12], [20, 22]], night: [[23, 7]]}
    # Art. 8, 10 and 11: the permitted power from which reactive energy counts.
    reactive_from_kw: 100
    # Art. 15 and annex 2, table 1: by how much cos φ falls short of its limit, edge included.
    day_surcharges:
      - {up_to: 0.02, percent: 0.3}
      - {up_to: 0.04, percent: 0.8}
      - {up_to: 0.06, percent: 1.5}
      - {up_to: 0.08, percent: 3}
      - {up_to: 0.10, percent: 7}
      - {up_to: 0.12, percent: 10}
      - {up_to: 0.15, percent: 12}
      - {up_to: 0.20, percent: 15}
      - {up_to: 0.30, percent: 20}
      - {up_to: 0.40, percent: 25}
      - {percent: 30}
    # Art. 15 and annex 2, table 2.
    night_discounts:
      - {up_to: 0.02, percent: 1}
      - {up_to: 0.04, percent: 2}
      - {up_to: 0.06, percent: 3}
      - {up_to: 0.08, percent: 4}
      - {up_to: 0.10, percent: 5}
      - {up_to: 0.12, percent: 6}
      - {up_to: 0.15, percent: 7}
      - {up_to: 0.20, percent: 8}
      - {up_to: 0.30, percent: 9}
      - {percent: 10}
    unmetered_reactive_percent: 10 # art. 16
    unmetered_export_percent: 10 # art. 18
    kwh_per_gcal: 1163 # art. 23(2)
    commission_cap_percent: 5 # art. 24(4)
    # Art. 31(2): kWh to heat 1 m³, by the building's risers. Art. 31(3): kWh for one person and day.
    hot_water:
      bare: 67
      bare_recirculated: 95
      insulated: 62
      insulated_recirculated: 70
      person_day: 8
    heat_payment_days: 30 # art. 32(1)
    heat_objection_days: 15 # art. 32(2)

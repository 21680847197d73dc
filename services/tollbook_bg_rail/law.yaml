# What the Methodology for calculating infrastructure charges fixes. Roman numerals are its sections.
# Our copy bears no date, so its figures hold from the first day that Tollbook accepts.
- valid_from: 1990-01-01
  clause: Charging Methodology I.4, IV.4 and V
  value:
    # I.4: the upper edge of each weight group, in gross tonnes, inclusive. Heavier trains are out of group (VI).
    weight_groups:
      passenger: [150, 300, 600, 1200]
      freight: [150, 300, 600, 1200, 2400, 3000, 4000]
    # V: the reduction for combined block trains.
    combined_discounts: {containers: 0.10, road_vehicles: 0.30}
    # IV.4.1-4.3: unused km up to this share of the planned km pay this share of the rate.
    unused_bands:
      - {up_to: 0.10, pays: 0.50}
      - {up_to: 0.20, pays: 0.75}
      - {pays: 1}

# Input for `tollbook tariff derive`: a rail tariff from last year's costs and trains. Every figure is invented.
# Costs exclude VAT and are in the currency of valid_from: BGN, or EUR from 2026.
regime: bg-rail
valid_from: 2020-01-01
note: Derived from invented costs
decimals: 4 # of the tariff's rates and coefficients; no step before them is rounded

# III.A.3: base rate = direct costs ÷ the train-km run in the same year.
line_groups:
  A: {direct_costs: 2480000, train_km: 1890000}
  B: {direct_costs: 1130000, train_km: 1165000}
  C: {direct_costs: 342000, train_km: 534000}

# III.Б.1: electric rate = direct costs ÷ the MWh on the locomotives' meters.
electric_supply: {direct_costs: 612000, mwh: 35270}

# IV.2: unused-capacity rate = upkeep costs ÷ the train-km allocated in that year's timetable.
capacity: {upkeep_costs: 1046000, allocated_train_km: 4025000}

# VI: trains above the last weight group pay its rate times this. It is an input, not derived.
out_of_group: 1.2

# III.A.4.2.5: the regulator's balancing coefficients, by weight group. A group left out has 1.
balancing:
  freight: {7: 1.05}
  isolated: 0.7

# A group in which no train ran has no mean, so its modulation must be given.
empty_groups:
  freight: {1: 0.45}

# III.A.4.3 and 4.4: a row for each train and weight. `count` is how many times it ran in the year.
#   gross_tonnes     with locomotives; decides the weight group
#   wagon_tonnes     without locomotives; an isolated vehicle has none
#   axles            of the wagons, or of the isolated vehicle
#   running_minutes  as timetabled, without stops
#   category         each train counts at the mean speed of its category
trains:
  - {train: 20201, segment: passenger, category: suburban, count: 7300, gross_tonnes: 140, wagon_tonnes: 76, axles: 8, km: 62, running_minutes: 71}
  - {train: 10113, segment: passenger, category: regional, count: 4380, gross_tonnes: 255, wagon_tonnes: 168, axles: 16, km: 148, running_minutes: 156}
  - {train: 8601, segment: passenger, category: fast, count: 2190, gross_tonnes: 410, wagon_tonnes: 323, axles: 28, km: 418, running_minutes: 352}
  - {train: 2627, segment: passenger, category: fast, count: 730, gross_tonnes: 660, wagon_tonnes: 573, axles: 44, km: 543, running_minutes: 470}
  - {train: 50701, segment: freight, category: local, count: 1040, gross_tonnes: 270, wagon_tonnes: 183, axles: 28, km: 54, running_minutes: 85}
  - {train: 50703, segment: freight, category: local, count: 1300, gross_tonnes: 540, wagon_tonnes: 453, axles: 52, km: 87, running_minutes: 128}
  - {train: 30561, segment: freight, category: direct, count: 1820, gross_tonnes: 1080, wagon_tonnes: 954, axles: 76, km: 236, running_minutes: 281}
  - {train: 40101, segment: freight, category: international, count: 1460, gross_tonnes: 1750, wagon_tonnes: 1624, axles: 100, km: 352, running_minutes: 377}
  - {train: 30611, segment: freight, category: direct, count: 310, gross_tonnes: 2700, wagon_tonnes: 2448, axles: 128, km: 194, running_minutes: 243}
  - {train: 30613, segment: freight, category: direct, count: 104, gross_tonnes: 3350, wagon_tonnes: 3098, axles: 148, km: 118, running_minutes: 158}
  - {train: 30615, segment: freight, category: direct, count: 12, gross_tonnes: 4150, wagon_tonnes: 3898, axles: 180, km: 118, running_minutes: 170}
  - {train: 10990, segment: isolated, category: light engine, count: 2600, gross_tonnes: 87, axles: 4, km: 41, running_minutes: 48}

# The prices of Decree 259 of the Council of Ministers, 30 December 1999 (State Gazette 2/2000). All include VAT.
- regime: bg-energy
  valid_from: 1999-07-05
  currency: BGN
  note: Decree 259/1999, annex 1
  household: {day: 0.078, night: 0.042}

- regime: bg-energy
  valid_from: 2000-01-01
  currency: BGN
  note: Decree 259/1999, annexes 1 to 5
  household: {day: 0.086, night: 0.046} # art. 1(1) and annex 1, per kWh
  business: # art. 1(2) and annex 2, per kWh
    high: {peak: 0.122, day: 0.076, night: 0.046, two_scale_day: 0.098, one_scale: 0.093}
    medium: {peak: 0.137, day: 0.085, night: 0.052, two_scale_day: 0.109, one_scale: 0.104}
    low: {peak: 0.163, day: 0.101, night: 0.062, two_scale_day: 0.130, one_scale: 0.124}
  heat: 36.41 # art. 2 and annex 3, per MWh
  briquettes: 47.76 # art. 3 and annex 4, per tonne
  natural_gas: {distributor: 228.00, transmission: 228.00, distribution: 253.00} # art. 4 and annex 5, per 1,000 m³

# For one meter of Schaffer, Tvedebrink and Marszal-Pomianowska (2022), doi 10.5281/zenodo.6563114.
type: bg-energy.heat-reading
constants:
  substation: house
columns:
  date: time_rounded
  mwh: {from: energy_heat_kwh, unit: kWh}
time_zone: UTC
cumulative:
  fields: [mwh]
  meter: meter_id
ignore: [customer_id]

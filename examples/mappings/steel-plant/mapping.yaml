# For Steel_industry_data.csv: Sathishkumar V E, Shin and Cho (2021), UCI data set 851, doi 10.24432/C52G8C.
type: bg-energy.interval-reading
constants:
  account: steel
columns:
  end: date
  kwh: Usage_kWh
  kvarh: Lagging_Current_Reactive_Power_kVarh
  exported_kvarh: Leading_Current_Reactive_Power_kVarh
date_order: dmy
# The meter's clock never changes. The example puts the plant on Bulgarian winter time.
time_zone: "+02:00"
stamps:
  mark: end
  minutes: 15
  midnight: ends_day  # 00:00 comes after 23:45 of the same date
key: [account, start]

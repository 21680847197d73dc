# For daily physical flows from the ENTSOG Transparency Platform. The file names no unit; its values are kWh.
type: lt-gas.flow
constants:
  account: shipper
columns:
  date: dates
  kwh: values
  point:
    from: label
    values:
      Klaipeda (LNG): klaipeda-entry
      Kotlovka: kotlovka-entry
      Sakiai: sakiai-exit
key: [point, date]

# Tax, currency and numbering by country. A tariff version may set its own vat_rate.
BG:
  code: BG
  language: bg
  time_zone: Europe/Sofia
  number_format: "{number:010d}" # VAT Act art. 114: ten digits, digits only
  currency:
    - {valid_from: 1990-01-01, value: BGN, clause: Bulgarian National Bank Act}
    - {valid_from: 2026-01-01, value: EUR, clause: Euro Introduction Act art. 12-13}
  per_euro: {valid_from: 2026-01-01, value: 1.95583, clause: Euro Introduction Act art. 12-13}
  vat:
    - {valid_from: 1999-01-01, value: 0.20, clause: VAT Act art. 66(1)}
  invoice_within_days: {valid_from: 2007-01-01, value: 5, clause: VAT Act art. 113(4)}
RO:
  code: RO
  language: ro
  time_zone: Europe/Bucharest
  number_format: "{series}-{number:06d}" # Fiscal Code art. 319: a number in a series
  currency:
    - {valid_from: 2005-07-01, value: RON, clause: Law 348/2004}
  vat:
    - {valid_from: 2016-01-01, value: 0.20, clause: Fiscal Code art. 291(1)}
    - {valid_from: 2017-01-01, value: 0.19, clause: Fiscal Code art. 291(1)}
    - {valid_from: 2025-08-01, value: 0.21, clause: Fiscal Code art. 291(1)}
  taxed_on_issue: Fiscal Code art. 281(8)
LT:
  code: LT
  language: lt
  time_zone: Europe/Vilnius
  number_format: "{series}-{number:06d}" # VAT Law art. 80: series and number
  currency:
    - {valid_from: 2015-01-01, value: EUR, clause: Law on the Adoption of the Euro}
  vat:
    - {valid_from: 2009-09-01, value: 0.21, clause: VAT Law art. 19(1)}

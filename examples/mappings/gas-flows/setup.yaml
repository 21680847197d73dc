# The parties are invented.
sellers:
  - id: seller
    regime: lt-gas
    name: Transmission operator (sample)
    vat_id: LT990000012
    address: {street: Pavyzdžio g. 1, city: Vilnius, postal_code: "01100", country: LT}
    iban: LT121000011101001000
accounts:
  - id: shipper
    regime: lt-gas
    name: Shipper (sample)
    vat_id: LT990000119
    address: {street: Pavyzdžio g. 2, city: Vilnius, postal_code: "01100", country: LT}

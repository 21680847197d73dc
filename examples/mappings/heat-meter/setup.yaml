# The parties and the house are invented.
sellers:
  - id: seller
    regime: bg-energy
    name: Heat supplier (sample)
    vat_id: BG990000012
    address: {street: ул. Примерна 1, city: София, postal_code: "1000", country: BG}
    iban: BG80BNBG96611020345678
accounts:
  - id: owner
    regime: bg-energy
    name: House owner (sample)
    address: {street: ул. Примерна 3, city: София, postal_code: "1000", country: BG}
substations:
  - id: house
    allocation: volume

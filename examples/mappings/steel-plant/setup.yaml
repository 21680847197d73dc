# The parties and their terms are invented.
sellers:
  - id: seller
    regime: bg-energy
    name: Power supplier (sample)
    vat_id: BG990000012
    address: {street: ул. Примерна 1, city: София, postal_code: "1000", country: BG}
    iban: BG80BNBG96611020345678
accounts:
  - id: steel
    regime: bg-energy
    name: Steel plant (sample)
    vat_id: BG990000119
    address: {street: ул. Примерна 2, city: Перник, postal_code: "2300", country: BG}
    terms:
      electricity:
        use: business
        voltage: medium
        scales: 3
        permitted_kw: 700
        cos_phi_day: 0.9
        cos_phi_night: 0.9
        reactive_metered: true
        reactive_sources: true
        export_metered: true

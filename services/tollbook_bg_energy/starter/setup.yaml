# A starter for bg-energy. Every party and quantity here is invented: put in your own.
# With the CSV files beside it, it bills February 2000 as it stands, at the built-in prices of Decree 259/1999:
#
#   tollbook bill . --period 2000-02 --out invoices
#
# March 2000 bills too, and shows the estimate for a faulty heat meter.

sellers:
  - id: seller
    regime: bg-energy
    name: Градска енергия ЕАД (sample)
    vat_id: BG990000012
    company_id: "990000012" # ЕИК
    email: billing@seller.example
    phone: "+359 2 000 0000"
    # logo: logo.png # a PNG or JPEG file beside this one
    address: {street: ул. Примерна 1, city: София, postal_code: "1000", region: BG-22, country: BG}
    iban: BG80BNBG96611020345678
    payment_days: 30 # heat has its own due date: 30 days after the month

# An account needs terms only for the products that it buys. A private person has no vat_id.
accounts:
  - id: flat-1
    regime: bg-energy
    name: Блок 7, апартамент 1 (sample)
    address: {street: ул. Примерна 7, city: София, postal_code: "1000", region: BG-22, country: BG}
    terms:
      electricity: {use: household, scales: 2} # 1 or 2
  - id: flat-2
    regime: bg-energy
    name: Блок 7, апартамент 2 (sample)
    address: {street: ул. Примерна 7, city: София, postal_code: "1000", region: BG-22, country: BG}
    terms:
      electricity: {use: household, scales: 1}
  - id: house
    regime: bg-energy
    name: Къща без топломер (sample)
    address: {street: ул. Примерна 9, city: София, postal_code: "1000", region: BG-22, country: BG}
  - id: bakery
    regime: bg-energy
    name: Пекарна Житен клас ЕООД (sample)
    vat_id: BG990000119
    company_id: "990000119"
    address: {street: ул. Примерна 7, city: София, postal_code: "1000", region: BG-22, country: BG}
    terms:
      electricity: {use: business, voltage: low, scales: 3, permitted_kw: 40} # voltage: high, medium or low
      heat: {contract_price: 58.20, currency: BGN} # per MWh of non-residential use, with VAT
      gas: {supply: distribution} # or transmission, or distributor
  - id: factory
    regime: bg-energy
    name: Леярна Искър АД (sample)
    vat_id: BG990000215
    company_id: "990000215"
    address: {street: ул. Примерна 40, city: София, postal_code: "1000", region: BG-22, country: BG}
    terms:
      electricity:
        use: business
        voltage: medium
        scales: 3
        permitted_kw: 650 # reactive energy counts from 100
        cos_phi_day: 0.9 # below it, a surcharge
        cos_phi_night: 0.95 # below it, a discount
        reactive_metered: true
        reactive_sources: true # capacitors or synchronous motors
        export_metered: true
        requested_export_price: 0.02 # per kvarh that the seller asks for, with VAT
        currency: BGN # of that price
  - id: agent
    regime: bg-energy
    name: Домоуправител на блок 7 ЕООД (sample)
    vat_id: BG990000311
    company_id: "990000311"
    address: {street: ул. Примерна 7, city: София, postal_code: "1000", region: BG-22, country: BG}

# A substation's heat is divided among its dwellings by volume, power or allocators.
# For a building with an agent, add commission: self_billed or collecting_agent: ACCOUNT.
substations:
  - {id: block-7, allocation: volume, insulated: true, recirculation: true}
  - {id: house-9, allocation: volume}

# A meter measures electricity, gas, hot_water or heat. When somebody moves, end one supply and begin the next:
#   supplies: [{account: leaver, from: 2000-01-01, until: 2000-02-10}, {account: newcomer, from: 2000-02-11}]
meters:
  - id: M-1001
    regime: bg-energy
    measures: electricity
    digits: 5 # before the point, so that a rollover is known for one
    address: {street: "ул. Примерна 7, ап. 1", city: София, country: BG}
    supplies: [{account: flat-1, from: 2000-01-01}]
  - {id: M-1002, regime: bg-energy, measures: electricity, digits: 5, supplies: [{account: flat-2, from: 2000-01-01}]}

# The decree's prices hold until your first version. A version prices only what it names, with VAT included.
#
# tariffs:
#   - regime: bg-energy
#     valid_from: 2026-01-01
#     currency: EUR
#     note: Invented sample prices
#     household: {day: 0.1145, night: 0.0670} # per kWh
#     business: # per kWh, for high, medium and low
#       low: {peak: 0.1836, day: 0.1135, night: 0.0695, two_scale_day: 0.1462, one_scale: 0.1396}
#     heat: 50.31 # per MWh
#     briquettes: 135.49 # per tonne
#     natural_gas: {distributor: 312.91, transmission: 312.91, distribution: 382.45} # per 1,000 m³

# The CSV files hold one fact a row, and a blank cell takes its default. Delete the files that you do not need.
# To correct a row, import its id again with a higher number in a `revision` column.
#
#   meter-reading      What a meter's dials show at the end of a day. Its first reading only opens it.
#   scale-reading      kWh and kvarh used, by scale, where no meter is set up. `from` is the first day that it covers.
#   interval-reading   kWh between two times. A time without an offset is Sofia's.
#   passed-on          The part of an account's reading that went on to another buyer, who pays for it.
#   requested-export   The part of an account's reactive export that the seller asked for.
#   heat-reading       A substation's heat, in mwh or in gcal.
#   dwelling           One row an account and month: its share, or the rooms that it comes from, and its hot water.
#                      `from` and `until` give the days of somebody who moves in or out.
#   meter-fault        Days on which a heat meter was faulty, estimated from the reading of base_period.
#   unmetered-heating  The heating of a building without a meter.
#   agent-commission   A percentage of a building's heat bills. ground: timely_payment or hot_water_data.
#   briquette-sale     Tonnes.
#   gas-reading        m³ at 20 °C and 101,325 Pa.

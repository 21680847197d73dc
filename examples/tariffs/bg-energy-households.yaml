# Regulated household electricity prices of Bulgaria's three end suppliers, from July 2023. Per kWh, without VAT.
#
# Source: the decisions of the regulator, KEVR, that each version names. A model transcribed the figures from the
# open-source project avataar/bg_electricity_regulated_pricing, not from the decisions. Check them before you bill.
#
# Limits:
# - That source does not name the four fees, so they are only numbered here. Put in the names that your invoices need.
# - The prices from July to December 2025 are missing, and a version holds until the next one starts. So that those
#   months are not billed at January's prices, they have a version without prices, under which they wait.
# - There are no prices for businesses, heat or gas.
#
# Set up your seller under one of the ids electrohold, evn and energo-pro, or change the id below to yours.
tariffs:
  - regime: bg-energy
    seller: electrohold
    valid_from: 2023-07-01
    currency: BGN
    note: Household prices of Electrohold under KEVR decision Ц-14/2023
    prices_include_vat: false
    household: {day: 0.14875, night: 0.05997}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00102, clause: KEVR Ц-14/2023}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.01521, clause: KEVR Ц-14/2023}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00754, clause: KEVR Ц-14/2023}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.04232, clause: KEVR Ц-14/2023}

  - regime: bg-energy
    seller: electrohold
    valid_from: 2024-07-01
    currency: BGN
    note: Household prices of Electrohold under KEVR decision Ц-17/2024
    prices_include_vat: false
    household: {day: 0.16210, night: 0.07104}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00085, clause: KEVR Ц-17/2024}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.0127, clause: KEVR Ц-17/2024}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00770, clause: KEVR Ц-17/2024}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.03803, clause: KEVR Ц-17/2024}

  - regime: bg-energy
    seller: electrohold
    valid_from: 2025-01-01
    currency: BGN
    note: Household prices of Electrohold under KEVR decision Ц-03/2025
    prices_include_vat: false
    household: {day: 0.17564, night: 0.07698}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00085, clause: KEVR Ц-03/2025}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.01366, clause: KEVR Ц-03/2025}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00770, clause: KEVR Ц-03/2025}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.04203, clause: KEVR Ц-03/2025}

  - regime: bg-energy
    seller: electrohold
    valid_from: 2025-07-01
    currency: BGN
    note: The prices of KEVR decision Ц-25/2025 in leva are not known here
    prices_include_vat: false

  - regime: bg-energy
    seller: electrohold
    valid_from: 2026-01-01
    currency: EUR
    note: Household prices of Electrohold under KEVR decision Ц-25/2025, in euro
    prices_include_vat: false
    household: {day: 0.08955, night: 0.03858}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00018, clause: KEVR Ц-25/2025}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.0076, clause: KEVR Ц-25/2025}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00371, clause: KEVR Ц-25/2025}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.02374, clause: KEVR Ц-25/2025}

  - regime: bg-energy
    seller: electrohold
    valid_from: 2026-07-01
    currency: EUR
    note: Household prices of Electrohold under KEVR decision Ц-13/2026
    prices_include_vat: false
    household: {day: 0.09297, night: 0.04103}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00018, clause: KEVR Ц-13/2026}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.00801, clause: KEVR Ц-13/2026}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00347, clause: KEVR Ц-13/2026}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.02391, clause: KEVR Ц-13/2026}

  - regime: bg-energy
    seller: evn
    valid_from: 2023-07-01
    currency: BGN
    note: Household prices of EVN under KEVR decision Ц-14/2023
    prices_include_vat: false
    household: {day: 0.14667, night: 0.05531}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00102, clause: KEVR Ц-14/2023}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.01521, clause: KEVR Ц-14/2023}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00803, clause: KEVR Ц-14/2023}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.04366, clause: KEVR Ц-14/2023}

  - regime: bg-energy
    seller: evn
    valid_from: 2024-07-01
    currency: BGN
    note: Household prices of EVN under KEVR decision Ц-17/2024
    prices_include_vat: false
    household: {day: 0.15926, night: 0.06833}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00085, clause: KEVR Ц-17/2024}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.0127, clause: KEVR Ц-17/2024}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00819, clause: KEVR Ц-17/2024}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.03704, clause: KEVR Ц-17/2024}

  - regime: bg-energy
    seller: evn
    valid_from: 2025-01-01
    currency: BGN
    note: Household prices of EVN under KEVR decision Ц-03/2025
    prices_include_vat: false
    household: {day: 0.17257, night: 0.07404}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00085, clause: KEVR Ц-03/2025}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.01366, clause: KEVR Ц-03/2025}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00819, clause: KEVR Ц-03/2025}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.04106, clause: KEVR Ц-03/2025}

  - regime: bg-energy
    seller: evn
    valid_from: 2025-07-01
    currency: BGN
    note: The prices of KEVR decision Ц-25/2025 in leva are not known here
    prices_include_vat: false

  - regime: bg-energy
    seller: evn
    valid_from: 2026-01-01
    currency: EUR
    note: Household prices of EVN under KEVR decision Ц-25/2025, in euro
    prices_include_vat: false
    household: {day: 0.08955, night: 0.03858}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00018, clause: KEVR Ц-25/2025}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.0076, clause: KEVR Ц-25/2025}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00419, clause: KEVR Ц-25/2025}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.02337, clause: KEVR Ц-25/2025}

  - regime: bg-energy
    seller: evn
    valid_from: 2026-07-01
    currency: EUR
    note: Household prices of EVN under KEVR decision Ц-13/2026
    prices_include_vat: false
    household: {day: 0.09297, night: 0.04103}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00018, clause: KEVR Ц-13/2026}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.00801, clause: KEVR Ц-13/2026}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00419, clause: KEVR Ц-13/2026}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.02347, clause: KEVR Ц-13/2026}

  - regime: bg-energy
    seller: energo-pro
    valid_from: 2023-07-01
    currency: BGN
    note: Household prices of Energo-Pro under KEVR decision Ц-14/2023
    prices_include_vat: false
    household: {day: 0.15076, night: 0.05279}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00102, clause: KEVR Ц-14/2023}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.01521, clause: KEVR Ц-14/2023}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00959, clause: KEVR Ц-14/2023}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.04825, clause: KEVR Ц-14/2023}

  - regime: bg-energy
    seller: energo-pro
    valid_from: 2024-07-01
    currency: BGN
    note: Household prices of Energo-Pro under KEVR decision Ц-17/2024
    prices_include_vat: false
    household: {day: 0.16341, night: 0.06636}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00085, clause: KEVR Ц-17/2024}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.0127, clause: KEVR Ц-17/2024}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00977, clause: KEVR Ц-17/2024}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.03689, clause: KEVR Ц-17/2024}

  - regime: bg-energy
    seller: energo-pro
    valid_from: 2025-01-01
    currency: BGN
    note: Household prices of Energo-Pro under KEVR decision Ц-03/2025
    prices_include_vat: false
    household: {day: 0.17706, night: 0.07192}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00085, clause: KEVR Ц-03/2025}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.01366, clause: KEVR Ц-03/2025}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00977, clause: KEVR Ц-03/2025}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.04135, clause: KEVR Ц-03/2025}

  - regime: bg-energy
    seller: energo-pro
    valid_from: 2025-07-01
    currency: BGN
    note: The prices of KEVR decision Ц-25/2025 in leva are not known here
    prices_include_vat: false

  - regime: bg-energy
    seller: energo-pro
    valid_from: 2026-01-01
    currency: EUR
    note: Household prices of Energo-Pro under KEVR decision Ц-25/2025, in euro
    prices_include_vat: false
    household: {day: 0.08955, night: 0.03858}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00018, clause: KEVR Ц-25/2025}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.0076, clause: KEVR Ц-25/2025}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.005, clause: KEVR Ц-25/2025}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.02383, clause: KEVR Ц-25/2025}

  - regime: bg-energy
    seller: energo-pro
    valid_from: 2026-07-01
    currency: EUR
    note: Household prices of Energo-Pro under KEVR decision Ц-13/2026
    prices_include_vat: false
    household: {day: 0.09297, night: 0.04103}
    components:
      - {code: fee_1, name: Fee 1, local_name: Такса 1, kind: electricity, per: kwh, price: 0.00018, clause: KEVR Ц-13/2026}
      - {code: fee_2, name: Fee 2, local_name: Такса 2, kind: electricity, per: kwh, price: 0.00801, clause: KEVR Ц-13/2026}
      - {code: fee_3, name: Fee 3, local_name: Такса 3, kind: electricity, per: kwh, price: 0.00499, clause: KEVR Ц-13/2026}
      - {code: fee_4, name: Fee 4, local_name: Такса 4, kind: electricity, per: kwh, price: 0.02312, clause: KEVR Ц-13/2026}

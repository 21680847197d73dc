# What the methodology for the "curent pentru tracțiune" service fixes. Numbers are the rows of its table.
# Our copy bears no date, so its lists hold from the first day that Tollbook accepts.
- valid_from: 1990-01-01
  clause: Traction Current Methodology 1.a, 1.b and 1.e
  value:
    # 1.a: the regulated markets on which the supplier buys.
    markets: [PCCB-LE, PZU, PI, PND]
    # 1.b to 1.d: the consumption of the network is summed over 1 to 8, which we read as zones.
    zones: [1, 2, 3, 4, 5, 6, 7, 8]
    # 1.e: the negotiated supply fee in lei/MWh, for the one year that the methodology gives.
    supply_fees: {2019: 19.92}

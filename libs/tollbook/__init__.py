"""Money, periods, contracts and the regime protocol. Nothing here touches a database or a broker."""

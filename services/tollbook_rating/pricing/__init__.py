"""From determinants to the charges that are published."""

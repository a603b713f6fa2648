# Every figure in this folder is a placeholder. docs/add-a-price-list.md explains each key.
format: 1
title: A new list, with made-up figures
operator: OPERATOR_ID
valid-from: FIRST_DAY
valid-to: LAST_DAY
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm]

clauses:
  "1": Capacity

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, daily price: EUR/(kWh/h)/d, days: ""}

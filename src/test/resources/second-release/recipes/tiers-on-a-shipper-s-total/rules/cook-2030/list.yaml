format: 1
title: Recipes
operator: cook
valid-from: 2030-01-01
valid-to: 2030-12-31
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm]
clauses:
  "1": The rest
  "9": Tiers on a shipper's total

charges:
  volume-rebate:
    terms: {quantity: kWh, rate: EUR/kWh}
  capacity: {terms: {capacity: kWh/h, price: '', days: ''}}

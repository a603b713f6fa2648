# A made-up list, small enough to plant faults in.
format: 1
title: Toy
operator: toy
valid-from: 2030-01-01
valid-to: 2030-12-31
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, interruptible]

clauses:
  "1": Tariff
  "2": Interruptible capacity
  "3": Multipliers

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, rate: EUR/(kWh/h)/d, days: "", type: "", multiplier: ""}

parameters:
  rebate: {about: Halves the rate., type: boolean, default: false}

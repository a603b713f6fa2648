format: 1
title: GRTgaz Deutschland, price list from 1 January 2016 (version of 1 October 2015)
operator: grtgaz-de
operator-aliases: [DE-TSO-0004]
valid-from: 2016-01-01
valid-to: 2016-12-31
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, conditional, dynamic, interruptible]

# The list numbers its sections. The letters are ours, for the four fees at the foot of section 1's table.
clauses:
  "1": Daily fees for firm capacity
  1a: Accounting fee
  1b: Measuring fee
  1c: Biogas levy
  1d: Quality conversion charge
  "2": Interruptible and reverse-flow capacity
  "3": Summer and winter
  "4": Calculation and multipliers

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, daily fee: EUR/(kWh/h)/d, days: "", multiplier: ""}
    ranges: {multiplier: 0.5 to 5}
  accounting:
    on-every-booking: true
    terms: {capacity: kWh/h, daily fee: EUR/(kWh/h)/d, days: ""}
    ranges: {daily fee: 0 to 0.0005}
  metering:
    on-every-booking: true
    terms: {capacity: kWh/h, daily fee: EUR/(kWh/h)/d, days: ""}
    ranges: {daily fee: 0 to 0.0005}
  biogas-levy:
    terms: {capacity: kWh/h, daily fee: EUR/(kWh/h)/d, days: ""}
    ranges: {daily fee: 0 to 0.01}
  conversion-levy:
    terms: {capacity: kWh/h, daily fee: EUR/(kWh/h)/d, days: ""}
    ranges: {daily fee: 0 to 0.0005}

values:
  summer fee:
    terms: {printed fee: EUR/(kWh/h)/d}
    ranges: {printed fee: 0.001 to 0.04}
  winter fee:
    terms: {printed fee: EUR/(kWh/h)/d}
    ranges: {printed fee: 0.001 to 0.04}

parameters:
  accounting-fee-as-annual:
    about: The accounting fee is a tenth of its printed daily figure, which fits the printed annual one.
    type: boolean
    default: false

readings:
  validity:
    text: No end date is printed, so the list is taken to end with 2016.
    shown-on: every-line
  product:
    text: Only a booking's length counts. Its product column is ignored.
    shown-on: bookings
  points: >-
    The four points of section 2 sell firm capacity both ways. Domestic stands for every exit that leads neither to
    another market area nor to a storage.
  accounting: The daily accounting fee adds up to 0.028 a year, where the list prints 0.003. Section 4 bills by daily fees, so they govern.
  full-year: From 365 days a booking counts as annual, although 2016 has 366.

format: 1
title: Germany 2026, for nine operators, derived from their published auction prices of July 2026
operators:
  bayernets: {name: bayernets, aliases: [DE-TSO-0010]}
  fluxys-tenp: {name: Fluxys TENP, aliases: [DE-TSO-0007, Fluxys TENP]}
  gascade: {name: GASCADE Gastransport, aliases: [DE-TSO-0001, GASCADE Gastransport]}
  gasunie-de: {name: Gasunie Deutschland, aliases: [DE-TSO-0005, Gasunie Deutschland]}
  grtgaz-de: {name: NaTran Deutschland, aliases: [DE-TSO-0004, NaTran Deutschland, GRTgaz Deutschland]}
  nowega: {name: Nowega, aliases: [DE-TSO-0008]}
  oge: {name: Open Grid Europe, aliases: [DE-TSO-0009, Open Grid Europe]}
  terranets: {name: terranets bw, aliases: [DE-TSO-0014, terranets bw]}
  thyssengas: {name: Thyssengas, aliases: [DE-TSO-0002]}
valid-from: 2026-01-01
valid-to: 2026-12-31
gives-way: true
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, conditional, dynamic, interruptible]
whole-day-within-day: true

options:
  non-discounted: Booked at a storage point without the storage discount.

clauses:
  "1": Reference price
  "2": Bookings shorter than a year
  "3": Capacity types
  "4": Storage discount
  "5": Biogas levy
  "6": Market area conversion levy
  "7": Flows and overruns

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, annual price: EUR/(kWh/h)/a, capacity type: "", share of year: "", multiplier: ""}
    optional-terms: {storage discount: ""}
    labels: {storage discount: share paid after the storage discount}
    ranges: {annual price: 1 to 30, capacity type: 10% to 100%, multiplier: 0.5 to 5, storage discount: 0% to 100%}
  biogas-levy:
    terms: {capacity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
    ranges: {annual rate: 0 to 10}
  conversion-levy:
    terms: {capacity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
    ranges: {annual rate: 0 to 5}

not-priced:
  metering: Each operator has its own fees for metering and for running a metering station, which were not available.
  overrun: Each operator has its own charge for an overrun, which was not available.
  overrun-penalty: Each operator has its own penalty for an overrun, which was not available.
  premium: The operators' terms for an auction's premium were not available.

readings:
  derived:
    text: The operators' price sheets were not available. The prices are derived from those that they published for auctions in July 2026.
    shown-on: every-line
  validity:
    text: The prices are taken to hold for the calendar year, and a running booking pays each year's own price.
    shown-on: bookings
  long-multipliers:
    text: The multipliers for 28 days or more are taken to be those of 2018, as the published prices are for days and hours.
    unchecked: true
  long-shares:
    text: A booking of several days is taken to pay the same share of the firm price as the published day or hour.
    unchecked: true
  levies:
    text: The biogas levy and the conversion levy are second-hand figures.
    unchecked: true
  domestic-exits:
    text: End consumer and Distribution network stand for any such exit of the operator, and are taken to sell firm capacity only.
    shown-on: [End consumer, Distribution network]

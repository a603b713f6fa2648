format: 1
title: Energinet, transmission prices from 1 October 2022
operator: energinet
operator-aliases: [DK-TSO-0001]
valid-from: 2022-10-01
valid-to: 2023-09-30
currency: DKK
time-zone: Europe/Copenhagen
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, interruptible]
products: [year, quarter, month, day, within-day]

# The list has headings but no numbers. These are ours, in its order.
clauses:
  "1.1": Annual capacity
  "1.2": Multipliers
  "1.3": Share of the year
  "1.4": Interruptible capacity
  "2": Emergency supply
  "3.1": Overdelivery
  "3.2": Overrun
  "3.3": Over-nomination
  "4.1": Off-spec fee
  "4.2": Supply after off-spec

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, annual price: DKK/(kWh/h)/a, share of year: "", multiplier: "", capacity type: ""}
    ranges: {annual price: 1 to 300, multiplier: 0.5 to 5, capacity type: 10% to 100%}
  non-transmission:
    on-every-booking: true
    terms: {capacity: kWh/h, annual price: DKK/(kWh/h)/a, share of year: ""}
    ranges: {annual price: 0 to 80}
  overdelivery: &excess
    terms: {excess: kWh/h, daily contract: DKK/(kWh/h)}
  overrun: *excess
  over-nomination: *excess
  consumption-protected: &per-kwh
    terms: {quantity: kWh, rate: DKK/kWh}
    ranges: {rate: 0 to 0.1}
  consumption-non-protected: *per-kwh
  consumption-ex-post: *per-kwh
  off-spec: *per-kwh
  off-spec-supply:
    optional-terms: {gas to the shipper: kWh, neutral price: DKK/kWh, documented cost: DKK}

parameters:
  neutral-price:
    about: The neutral gas price in DKK/kWh. This list does not define it.
    type: number
    unit: DKK/kWh
  crisis-level:
    about: The declared crisis level.
    type: choice
    choices: [none, early-warning, alert, emergency]
    default: none

events:
  consumption-protected: {about: The kWh used by a protected customer. The shipper column names the customer., unit: kWh, period: within-month}
  consumption-non-protected: {about: The kWh used by another customer. The shipper column names the customer., unit: kWh, period: within-month}
  consumption-ex-post: {about: The kWh allocated afterwards. In an emergency only., unit: kWh, period: within-month}
  off-spec: {about: The kWh of gas outside the specification., unit: kWh, period: within-month}
  off-spec-supply:
    about: Gas in kWh, positive when the shipper delivers it. A cost takes the place of the neutral price.
    unit: kWh
    period: within-month
    quantity: signed
    cost: optional

readings:
  validity:
    text: No end date is printed for capacity, so the list is taken to end with its gas year.
    shown-on: every-line
  products: A booking without a product is made of the longest one that fits it exactly.
  over-nomination: The daily contract that corresponds to an over-nomination is an interruptible one.

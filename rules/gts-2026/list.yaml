format: 1
title: Gasunie Transport Services, chapter 3 of the Tarievencode gas TSB en DSB as of 21 February 2026, with fitted reference prices
operator: gts
operator-aliases: [NL-TSO-0001, Gasunie Transport Services]
valid-from: 2026-01-01
valid-to: 2026-12-31
gives-way: true
currency: EUR
time-zone: Europe/Amsterdam
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, interruptible]
products: [year, quarter, month, day, within-day]

options:
  non-discounted: Booked at a storage point without the storage discount.
  wheeling: Capacity for wheeling.

clauses:
  3a: Reference prices
  3b: Multipliers and seasonal factors
  "3.5": Storage discount
  3c: Discount at LNG terminals
  "3.9": Interruptible capacity
  3d: Wheeling
  "3.10": Overrun

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, reference price: EUR/(kWh/h)/a, share of year: "", multiplier: ""}
    optional-terms: {seasonal factor: "", share of day: "", point discount: "", interruptible discount: "", wheeling discount: ""}
    labels:
      point discount: share paid after the storage or LNG discount
      interruptible discount: share paid after the interruptible discount
      wheeling discount: share paid after the wheeling discount
    ranges:
      multiplier: 0.5 to 5
      seasonal factor: 0.1 to 5
      point discount: 0% to 100%
      interruptible discount: 0% to 100%
      wheeling discount: 0% to 100%
  overrun:
    terms: {excess: kWh/h, annual price: EUR/(kWh/h)/a, share of year: "", multiplier: "", seasonal factor: ""}
    ranges: {multiplier: 0.5 to 5, seasonal factor: 0.1 to 5}

values:
  annual price at the point:
    terms: {reference price: EUR/(kWh/h)/a}
    optional-terms: {point discount: ""}
    labels: {point discount: share paid after the storage or LNG discount}
    ranges: {point discount: 0% to 100%}

not-priced:
  premium: An auction's premium is not in the part of the code that this list follows.

parameters:
  entry-price: {about: The reference price of entry capacity., type: number, unit: EUR/(kWh/h)/a, default: 5.71418, min: 0, max: 50}
  exit-price: {about: The reference price of exit capacity., type: number, unit: EUR/(kWh/h)/a, default: 4.90085, min: 0, max: 50}

readings:
  fitted-prices:
    text: >-
      The yearly tariff decision was not available. Unless entry-price and exit-price are given, the reference prices are
      fitted to the auction prices published for July 2026, and probably include a neutrality charge.
    unchecked: true
  validity:
    text: The prices are taken to hold for the calendar year, and by 3.7 (1) each month of a running booking pays its own year's.
    shown-on: bookings
  product:
    text: An empty product is the longest that fits the booking. A whole gas day may also be sold as within-day.
    shown-on: bookings
  other-points:
    text: The point Other stands for any point that is neither listed, nor a storage, nor an LNG terminal.
    shown-on: [Other]

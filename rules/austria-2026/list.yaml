format: 1
title: Austria, § 3 of the Gas-Systemnutzungsentgelte-Verordnung 2013 as in force in 2026, for Gas Connect Austria and TAG
operator-name: Gas Connect Austria / TAG
operator: austria
operator-aliases: [Gas Connect Austria, TAG]
valid-from: 2026-01-01
valid-to: 2026-12-31
currency: EUR
time-zone: Europe/Vienna
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, dynamic, interruptible]
products: [year, quarter, month, day, within-day]

options:
  short-haul: Transport between the two sub-points of Überackern.

clauses:
  "(2)": Entry capacity
  "(2a)": Commodity charge at entries
  "(3)": Exit capacity
  "(3a)": Commodity charge at exits
  "(4)": Auction premiums
  "(5)": Dynamically allocable capacity
  "(7)": Interruptible capacity
  "(7a)": Interruptible capacity at two entries
  "(8)": Short haul at Überackern
  "(9)": Entry products shorter than a year
  "(9a)": Exit products shorter than a year

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, annual price: EUR/(kWh/h)/a, capacity type: "", share of year: "", multiplier: ""}
    ranges: {annual price: 0.05 to 40, capacity type: 10% to 100%, multiplier: 0.5 to 5}
  premium:
    terms: {capacity: kWh/h, premium: EUR/(kWh/h), share of booking: ""}
  commodity:
    terms: {quantity: MWh, rate: EUR/MWh}
    ranges: {rate: 0.005 to 1}

readings:
  validity:
    text: The version is taken to hold for the calendar year, and a running booking pays each year's own price.
    shown-on: bookings
  product:
    text: An empty product is the longest that fits the booking. A whole gas day may also be sold as within-day.
    shown-on: bookings
  unrounded:
    text: The price of a product is not rounded before it is billed, although auctions print it rounded.
    shown-on: bookings
  premium: A premium is spread over the booking's months by days, with no multiplier or discount.
  rounded-dynamic: As § 2 (1) no. 5a has capacity prices rounded to two decimals, the annual price at 90% is rounded to the cent first.
  rounded-discount: As the published prices of 2026 show, the annual price at 88% is rounded to the cent first.
  short-haul: As the published prices show, interruptible short haul is sold too, at the firm price.

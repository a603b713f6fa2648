format: 1
title: Energinet.dk, transmission prices from 1 February 2017
operator: energinet
operator-aliases: [DK-TSO-0001]
valid-from: 2017-02-01
valid-to: 2017-09-30
currency: DKK
time-zone: Europe/Copenhagen
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, interruptible]
products: [year, quarter, month, day, within-day]

# The list has headings but no numbers. These are ours, in its order.
clauses:
  "1.1": Annual capacity
  "1.2": Quarters, months and days
  "1.3": Within-day capacity
  "1.4": Interruptible capacity
  "1.5": Commodity charge
  "2": Emergency supply
  "3.1": Neutral gas price
  "3.2": Band around the spot index
  "3.3": Adjustment step 1
  "3.4": Adjustment step 2
  "3.5": Marginal prices
  "3.6": Lowest and highest price
  "3.7": Adjustments in a crisis
  "4": Transfer facilities
  "5.1": Nomination fee
  "5.2": Overdelivery
  "5.3": Overrun
  "5.4": Underrun
  "5.5": Deliveries in an emergency, under force majeure, or after off-spec
  "5.6": Off-spec fee

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, annual price: DKK/(kWh/h)/a, product price: "", share of product: "", capacity type: ""}
    optional-terms: {rest of day: ""}
    ranges: {product price: 0.1% to 100%, capacity type: 10% to 100%, rest of day: 1% to 100%}
  commodity:
    terms: {quantity: kWh, rate: DKK/kWh}
  consumption-protected: &per-kwh
    terms: {quantity: kWh, rate: DKK/kWh}
    ranges: {rate: 0 to 0.05}
  consumption-non-protected: *per-kwh
  nomination-fee: *per-kwh
  underrun: *per-kwh
  off-spec: *per-kwh
  overdelivery: &excess
    terms: {excess: kWh/h, daily contract: DKK/(kWh/h)}
  overrun: *excess
  imbalance:
    terms: {gas to the shipper: kWh, balancing price: DKK/kWh}
  transfer-gtf: &transfer
    terms: {fee: DKK}
  transfer-ctf: *transfer
  transfer-etf: *transfer
  off-spec-supply: &delivery
    optional-terms: {gas to the shipper: kWh, neutral price: DKK/kWh, documented cost: DKK}
  force-majeure-delivery: *delivery
  emergency-delivery: *delivery

values:
  spot index:
    terms: {index: EUR/MWh, above zero: EUR/MWh}
  market price:
    terms: {mean: EUR/MWh}
    optional-terms: {band floor: EUR/MWh, band ceiling: EUR/MWh}
  conversion:
    terms: {exchange rate: DKK/EUR, energy: MWh/kWh}
  neutral price:
    terms: {price: DKK/kWh, above zero: DKK/kWh}
  adjustment:
    terms: {step: ""}
    ranges: {step: 0% to 100%}
  marginal price:
    terms: {adjusted neutral price: DKK/kWh}
    optional-terms: {own trade: DKK/kWh}
  balancing price:
    terms: {marginal price: DKK/kWh, limit: DKK/kWh}

parameters:
  annual-capacity-price:
    about: The annual price in DKK/(kWh/h). Required, as it is illegible in our copy of the list.
    type: number
    unit: DKK/(kWh/h)/a
    min: 0
  commodity-price:
    about: The commodity charge in DKK/kWh. Required, as it is illegible in our copy of the list.
    type: number
    unit: DKK/kWh
    min: 0
  neutral-price:
    about: The neutral gas price in DKK/kWh. Without it, the price is worked out from the trades.
    type: number
    unit: DKK/kWh
  spot-index:
    about: The day's Gaspoint Nordic spot index in EUR/MWh.
    type: number
    unit: EUR/MWh
  eur-dkk:
    about: The day's exchange rate, in DKK for one euro.
    type: number
    unit: DKK/EUR
    min: 0
    max: 100
  system-zone:
    about: The zone in which the system's balance ended the day.
    type: choice
    choices: [green, yellow-long, yellow-short]
    default: green
  crisis-level:
    about: The declared crisis level.
    type: choice
    choices: [none, early-warning, alert, emergency]
    default: none
  adjustment-step-1:
    about: The raised step 1 in percent. In a crisis only.
    type: number
    unit: "%"
    min: 0.5
    max: 100
  adjustment-step-2:
    about: The raised step 2 in percent. In a crisis only.
    type: number
    unit: "%"
    min: 3
    max: 100
  price-limits-removed:
    about: The lowest and highest price are lifted. In a crisis only.
    type: boolean
    default: false

events:
  imbalance:
    about: A day's balancing gas in kWh; positive when the shipper is long.
    unit: kWh
    period: day
    quantity: signed
  consumption-protected: {about: The kWh used by a protected customer. The shipper column names the customer., unit: kWh, period: within-month}
  consumption-non-protected: {about: The kWh used by another customer. The shipper column names the customer., unit: kWh, period: within-month}
  nomination-fee: {about: The kWh that bear the nomination fee., unit: kWh, period: within-month}
  underrun: {about: The kWh delivered short at the Exit Zone., unit: kWh, period: within-month}
  off-spec: {about: The kWh of gas outside the specification., unit: kWh, period: within-month}
  transfer-gtf: {about: A gas transfer., unit: "", period: within-month, quantity: optional}
  transfer-ctf: {about: A capacity transfer., unit: "", period: within-month, quantity: optional}
  transfer-etf: {about: An exchange transfer., unit: "", period: within-month, quantity: optional}
  off-spec-supply: &delivered
    about: Gas in kWh, positive when the shipper delivers it. A cost takes the place of the neutral price.
    unit: kWh
    period: within-month
    quantity: signed
    cost: optional
  force-majeure-delivery: *delivered
  emergency-delivery: *delivered

readings:
  validity:
    text: No end date is printed. The next list began on 1 October 2017.
    shown-on: every-line
  points:
    text: Our copy has lost some names. Ellund, Nybro and Dragør are taken as entries and exits, BNG as an entry, the Exit Zone as an exit.
    shown-on: every-line
  products: >-
    A booking without a product is made of the longest one that fits it exactly. A product's price is shared among
    its months by days.
  short-day: The percentage goes by the local starting hour, even on a day of 23 hours.
  commodity-exits: The commodity charge falls on every exit and no entry.
  no-trades: On a day without trades the spot index stands in for their mean.
  step-2: >-
    Step 2 applies when the system is in the yellow zone on the same side as the shipper. This follows Energinet's
    notice of 21 January 2021.

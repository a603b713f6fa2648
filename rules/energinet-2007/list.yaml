format: 1
title: Energinet.dk, transmission prices from 1 October 2007
operator: energinet
operator-aliases: [DK-TSO-0001]
valid-from: 2007-10-01
valid-to: 2008-09-30
currency: DKK
time-zone: Europe/Copenhagen
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, interruptible, interruptible-2]
products: [year, month, week, day]

# The list has headings but no numbers. These are ours, in its order.
clauses:
  "1.1": Annual capacity (årsaftaler)
  "1.2": Months, weeks and days (kortere aftaler)
  "1.3": Commodity charge (volumenbetaling)
  "1.4": Interruptible capacity (afbrydelig kapacitet)
  "2": Emergency supply (nødforsyning)
  "3.1": Balance service
  "3.2": Neutral gas price
  "3.3": Balancing gas, step 1
  "3.4": Balancing gas, step 2
  "4": Transfer facilities
  "5.1": Nomination fee
  "5.2": Overdelivery, incentive fee
  "5.3": Overdelivery, neutral fee
  "5.4": Underrun (underleverance)
  "5.5": Deliveries in an emergency, under force majeure, or after off-spec
  "5.6": Off-spec fee

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, annual price: DKK/(kWh/h)/a, product price: "", share of product: "", capacity type: ""}
    ranges: {annual price: 1 to 80, product price: 0.1% to 100%, capacity type: 10% to 100%}
  commodity: &per-kwh
    terms: {quantity: kWh, rate: DKK/kWh}
    ranges: {rate: 0 to 0.05}
  emergency-supply: *per-kwh
  nomination-fee: *per-kwh
  underrun: *per-kwh
  off-spec: *per-kwh
  overdelivery:
    terms: {excess: kWh/h, daily contract: DKK/(kWh/h)}
  balance-service:
    terms: {quantity: kWh, annual rate: DKK/kWh/a, share of year: ""}
    ranges: {annual rate: 0 to 2}
  imbalance:
    terms: {gas to the shipper: kWh, neutral price: DKK/kWh, step: ""}
    ranges: {step: 10% to 500%}
  transfer-gtf: &transfer
    terms: {fee: DKK}
  transfer-ctf: *transfer
  transfer-btf: *transfer
  off-spec-supply: &delivery
    optional-terms: {gas to the shipper: kWh, neutral price: DKK/kWh, documented cost: DKK}
  force-majeure-delivery: *delivery
  emergency-delivery: *delivery

values:
  neutral price:
    terms: {price: DKK/kWh}

parameters:
  neutral-price:
    about: The neutral gas price in DKK/kWh. Without it, the price is worked out from the TTF quotes.
    type: number
    unit: DKK/kWh
  ttf-high:
    about: The day's high TTF day-ahead quote in EUR/GJ.
    type: number
    unit: EUR/GJ
  ttf-low:
    about: The day's low TTF day-ahead quote in EUR/GJ.
    type: number
    unit: EUR/GJ
  eur-dkk:
    about: The day's exchange rate, in DKK for one euro.
    type: number
    unit: DKK/EUR
    min: 0
    max: 100
  balance-margin:
    about: The shipper's balance margin in kWh. An imbalance needs it.
    type: number
    unit: kWh
    min: 0
  neutral-overdelivery:
    about: Overdelivery bears the neutral fee in place of the incentive fee.
    type: boolean
    default: false

events:
  imbalance:
    about: Balancing gas in kWh; positive when the shipper delivers it.
    unit: kWh
    period: within-month
    quantity: signed
  balance-service:
    about: Balance service; the quantity in kWh is billed for each month touched.
    unit: kWh
    period: months
  nomination-fee: {about: The kWh that bear the nomination fee., unit: kWh, period: within-month}
  underrun: {about: The kWh delivered short., unit: kWh, period: within-month}
  off-spec: {about: The kWh of gas outside the specification., unit: kWh, period: within-month}
  transfer-gtf: {about: A gas transfer., unit: "", period: within-month, quantity: optional}
  transfer-ctf: {about: A capacity transfer., unit: "", period: within-month, quantity: optional}
  transfer-btf: {about: A balance transfer., unit: "", period: within-month, quantity: optional}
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
    text: No end date is printed, so the list is taken to end with its gas year.
    shown-on: every-line
  points:
    text: The list names few points. Ellund and Nybro are taken as entries; the Exit Zone, Ellund and Dragør as exits.
    shown-on: every-line
  products: >-
    A booking without a product is made of the longest one that fits it exactly. A product's price is shared among
    its months by days.
  week-rounding: The two decimals are those of the percentage, as in 4.40%.
  step-2: Once the month's total is above the margin, step 2 applies to all of it.
  overdelivery: Overdelivery is charged at every point, at the incentive fee unless a parameter chooses the neutral one.

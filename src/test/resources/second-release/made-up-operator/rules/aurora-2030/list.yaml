# Aurora is made up, and so is every figure.
format: 1
title: Aurora, prices from 1 January 2030
operator: aurora
valid-from: 2030-01-01
valid-to: 2030-06-15
currency: EUR
time-zone: Europe/Helsinki
gas-day-start: "07:00"
capacity-unit: MWh/d
excess-per: day
capacity-types: [firm]
products: [year, quarter, month, day]

clauses:
  "1": Capacity products
  "2": Commodity charge
  "3": Overrun

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: MWh/d, price: EUR/(MWh/d), share of product: ""}
  commodity:
    terms: {quantity: kWh, rate: EUR/kWh}
  overrun:
    terms: {excess: MWh/d, daily contract: EUR/(MWh/d), penalty: ""}

readings:
  by-days: A product's price is shared among its months by days.

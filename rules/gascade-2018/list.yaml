format: 1
title: GASCADE Gastransport, preliminary price list from 1 January 2018 (as of 19 July 2018)
operator: gascade
operator-aliases: [DE-TSO-0001]
valid-from: 2018-01-01
valid-to: 2018-12-31
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm, interruptible, dynamic, dynamic-power-plant]

options:
  non-discounted: Booked without the storage discount. Jemgum I and III only.
  internal-order: The internal order of a downstream network operator.

clauses:
  I.1: Annual tariffs for firm capacity
  I.2: Storage discount and rebooking
  I.3: Interruptible and reverse-flow capacity
  I.4: Dynamically assignable capacity
  I.5: Dynamically assignable capacity for power plants
  I.6: Bookings shorter than a year
  I.7: Overrun penalty
  I.8: Excess over an internal order
  II: Measuring and measuring stations
  III: Biogas levy
  IV: Market area conversion levy
  V.1: Nomination replacement, set-up
  V.2: Nomination replacement, monthly

charges:
  capacity:
    on-every-booking: true
    terms: {capacity: kWh/h, annual tariff: EUR/(kWh/h)/a, capacity type: "", share of year: "", multiplier: ""}
    optional-terms: {storage discount: ""}
    labels: {storage discount: share paid after the storage discount}
    ranges: {annual tariff: 0 to 20, capacity type: 10% to 100%, multiplier: 0.5 to 5, storage discount: 0% to 100%}
  metering:
    terms: {capacity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
  biogas-levy:
    terms: {capacity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
    ranges: {annual rate: 0 to 5}
  conversion-levy:
    terms: {capacity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
    ranges: {annual rate: 0 to 2}
  over-nomination:
    terms: {excess: kWh/h, daily tariff: EUR/(kWh/h)}
  overrun:
    terms: {excess: kWh/h, daily tariff: EUR/(kWh/h)}
  overrun-penalty:
    terms: {excess: kWh/h, daily tariff: EUR/(kWh/h), penalty: ""}
    ranges: {penalty: 0 to 20}
  storage-rebooking-out:
    terms: {quantity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
    ranges: {annual rate: 0 to 10}
  storage-rebooking-in:
    terms: {quantity: kWh/h, annual rate: EUR/(kWh/h)/a, share of year: ""}
    ranges: {annual rate: 0 to 10}
  measuring-service:
    terms: {cost: EUR}
  nomination-replacement-setup:
    terms: {fee: EUR}
    ranges: {fee: 300 to 15000}
  nomination-replacement:
    terms: {points: "", fee: EUR}
    ranges: {fee: 300 to 15000}

values:
  metering rate:
    optional-terms: {measuring: EUR/(kWh/h)/a, measuring and station: EUR/(kWh/h)/a}
    ranges: {measuring: 0 to 0.2, measuring and station: 0 to 0.2}

parameters:
  beate-contract:
    about: The storage operator has a valid contract with GASCADE.
    type: boolean
    default: true
  beate-compliant:
    about: The storage operator keeps to that contract.
    type: boolean
    default: true
  beate-proven:
    about: The storage operator has proven that it does.
    type: boolean
    default: true
  beate-running-bookings:
    about: A lapse of these conditions reaches running bookings, and not only those made during it.
    type: boolean
    default: true
  beate-contract-when-booked: {when-booked: beate-contract}
  beate-compliant-when-booked: {when-booked: beate-compliant}
  beate-proven-when-booked: {when-booked: beate-proven}
  over-nomination:
    about: The shipper's flow above its bookings at the point is bought by over-nomination.
    type: boolean
    default: false
  overrun-multiplier:
    about: The day's tariff behind an overrun includes the daily multiplier.
    type: boolean
    default: true
  internal-order-penalty:
    about: An excess over an internal order bears the penalty as well.
    type: boolean
    default: true
  metering-fees-add:
    about: Where GASCADE runs the station, both printed metering rates are charged.
    type: boolean
    default: false

events:
  storage-rebooking-out:
    about: Ausbuchung at Jemgum I or III. The quantity is in kWh/h.
    unit: kWh/h
    period: days
    point: required
  storage-rebooking-in:
    about: Einbuchung at Jemgum I or III. The quantity is in kWh/h.
    unit: kWh/h
    period: days
    point: required
  measuring-service:
    about: Measuring at a station that GASCADE does not own. The shipper column names the owner.
    unit: ""
    period: within-month
    quantity: optional
    cost: required
    point: required
  nomination-replacement:
    about: >-
      One balancing group. The quantity is its number of points, not counting the flexible source. When that changes,
      go on in another row with the same id.
    unit: points
    period: months
    quantity: whole

readings:
  validity:
    text: No end date is printed, so the list is taken to end with 2018. It is marked preliminary, and the German text governs.
    shown-on: every-line
  product:
    text: Only a booking's length counts. Its product column is ignored.
    shown-on: bookings
  point-ids:
    text: Section II's 0CFA and 8EUA are taken as 0CF+ and 8EU+, and OCFD as 0CFD.
    shown-on: [0CF+, 8EU+, 0CFD]
  beate:
    text: >-
      The three BEATE conditions hold unless a parameter says otherwise. When one lapses, running bookings lose the
      discount too, unless beate-running-bookings is false.
    shown-on: [1BMA, 1BRA]
  rebooking: The rebooking components are annual rates, charged for each day of the event, without a multiplier.
  full-year: From 365 days a booking counts as annual, even in a leap year.
  power-plant-multiplier: The multipliers name I.1 to I.4 only, but are applied to I.5 as well.
  over-nomination: >-
    With over-nomination, each gas day's highest hourly excess is bought as one day of interruptible capacity, without
    metering or levies. It is then no overrun.
  overrun: >-
    Each gas day's highest hourly excess is priced as one day of firm capacity at that point, with the daily multiplier
    and any storage discount, and without metering or levies.
  internal-order: On a day with an internal order at the point, the excess is billed once at that price, on top of the penalty.
  metering-total: By its heading, the higher metering rate already contains the lower.
  fees-undiscounted: Metering and levies go by the day, a part of a day counting as one, with no multiplier and no discount.
  biogas-points: >-
    The biogas levy falls on end consumers, distribution operators and exit zones. It spares transmission operators,
    and Zone OGE, which leads to one.
  conversion-year: The levy is printed as that of 2017, which is taken as a slip for 2018.

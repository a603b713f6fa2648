format: 1
list: LIST_ID
scenarios:
  - name: Ten days, with a flow above the booking
    bookings:
      - {point: P1, direction: entry, start: FIRST_DAY, end: TENTH_DAY, capacity: 1000}
    flows:
      - {point: P1, direction: entry, start: "FIRST_DAYT12:00", quantity: 1200}
    expect:
      lines:
        - {charge: capacity, amount: 100.00}  # 1000 × 0.01 × 10
      notices: [above the bookings]

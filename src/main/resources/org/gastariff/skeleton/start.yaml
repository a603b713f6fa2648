format: 1
list: LIST_ID
scenarios:
  - name: Ten days, with a flow above the booking
    bookings:
      - {point: P1, direction: entry, start: YEAR-01-01, end: YEAR-01-10, capacity: 1000}
    flows:
      - {point: P1, direction: entry, start: "YEAR-01-05T12:00", quantity: 1200}
    expect:
      lines:
        - {charge: capacity, amount: 100.00}  # 1000 × 0.01 × 10
      notices: [above the bookings]

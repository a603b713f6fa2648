format: 1
title: Every booking costs 100
operator: demo
valid-from: 2030-01-01
valid-to: 2030-12-31
currency: EUR
time-zone: Europe/Berlin
gas-day-start: "06:00"
capacity-unit: kWh/h
capacity-types: [firm]
options: {green: Green., red: Red.}
clauses: {"1": All}
charges:
  capacity: {terms: {fee: EUR}, optional-terms: {share: ""}}
parameters:
  switch: {about: A switch., type: boolean, default: false}
  limit: {about: A limit., type: number, default: 20}
  unset: {about: Never given., type: number}

create table bookings (
  id text, shipper text, operator text, point text not null, direction text not null,
  first_day date not null, last_day date not null, capacity numeric not null,
  primary key (operator, shipper, id));

create table flows (
  operator text, hour timestamptz, shipper text, point text, direction text, kwh numeric not null,
  primary key (operator, hour, shipper, point, direction));

-- A month's settlement is its run 0, and each correction the next.
create table runs (
  operator text, month text, number integer, summary jsonb,
  primary key (operator, month, number));

create table charge_lines (
  operator text, month text, run integer, shipper text not null, charge text not null, amount numeric not null,
  line jsonb not null,
  foreign key (operator, month, run) references runs);

create index on charge_lines (operator, month);

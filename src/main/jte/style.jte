<style>
:root { --ink: #1d2733; --soft: #566474; --rule: #d8dee6; --wash: #f4f6f9; --accent: #17507f; }
body { margin: 0; color: var(--ink); background: #fff; font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 72rem; margin: 0 auto; padding: 1.5rem 2rem 3rem; }
h1 { margin: 0; padding-bottom: .4rem; border-bottom: 2px solid var(--accent); font-size: 1.7rem; }
h2, caption { font-size: 1.1rem; font-weight: 600; text-align: left; }
h2 { margin: 2rem 0 0; break-after: avoid; }
p { margin: .5rem 0; color: var(--soft); max-width: 52rem; }
li { margin: .6rem 0; break-inside: avoid; }
li p { margin: 0; }
.tables { display: flex; flex-wrap: wrap; gap: 0 3rem; align-items: flex-start; }
table { margin-top: 1.5rem; border-collapse: collapse; font-size: 14px; }
th, .head { color: var(--soft); font-size: 13px; font-weight: 600; text-align: left; }
th, td { padding: .25rem .9rem .25rem 0; border-bottom: 1px solid var(--rule); vertical-align: top; overflow-wrap: break-word; max-width: 46rem; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
td.blank { padding-top: 2rem; }
tr:has(.blank) td { border: none; vertical-align: bottom; }
.details { font-size: 14px; }
.head, summary { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: .8rem; padding: .3rem 0 .3rem 1.1rem; border-bottom: 1px solid var(--rule); overflow-wrap: anywhere; }
.head > :last-child, summary > :last-child { text-align: right; font-variant-numeric: tabular-nums; }
summary { position: relative; cursor: pointer; list-style: none; }
summary::before { content: "+"; position: absolute; left: .1rem; top: .3rem; color: var(--accent); }
details[open] > summary::before { content: "−"; }
summary:hover, pre { background: var(--wash); }
pre { margin: 0; padding: .8rem 1.1rem; font-size: 12.5px; white-space: pre-wrap; overflow-wrap: anywhere; }
details:not([open]) + pre { display: none; }
figure { margin: 1.2rem 0; break-inside: avoid; }
figcaption { font-weight: 600; font-size: 14px; }
.key { margin-left: 1rem; color: var(--soft); font-weight: 400; white-space: nowrap; }
.swatch { display: inline-block; width: .8rem; height: .8rem; margin-right: .3rem; background: var(--paint); }
svg text { fill: var(--soft); font-size: 11px; }
svg path, svg circle { fill: var(--paint); }
svg .level { fill: none; stroke: var(--rule); }
svg .flow { fill: none; stroke: var(--paint); stroke-width: 1.2; }
.flow { --paint: #12263a; } .booked { --paint: #c5d9ea; } .excess { --paint: #c2410c; } .existing { --paint: #cfd4da; }
.year { --paint: #4f86b5; } .quarter { --paint: #86b4d9; } .month { --paint: #9fd3bf; } .week { --paint: #c9b5e0; } .day { --paint: #f3c77b; }
.half-year, .season { --paint: #6a9dc7; } .weekend { --paint: #e0b5cf; } .days { --paint: #7fbfa8; }
.source { margin-top: .5rem; border: 1px solid var(--rule); font-size: 12.5px; }
.source div { display: flex; gap: 1rem; padding-right: .5rem; }
.source b { flex: 0 0 2.5rem; color: var(--soft); font-weight: 400; text-align: right; }
.source code { flex: 1; white-space: pre-wrap; }
.covered { background: #e7f5ec; } .uncovered { background: #fde9e4; }
@page { size: A4; margin: 16mm 15mm 18mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  p { color: var(--ink); }
  .tables { display: block; }
  .tables:last-child { break-inside: avoid; }
  caption { font-size: 12px; }
  th, td { padding-top: .15rem; padding-bottom: .15rem; }
  body { font-size: 11px; print-color-adjust: exact; }
  main { max-width: none; padding: 0; }
  th { font-size: inherit; }
  .short, li { break-inside: avoid; }
  h2, h2 + p { break-after: avoid; }
  table, .details, pre { font-size: 9.5px; }
  tr, summary, pre { break-inside: avoid; }
  details { break-after: avoid; }
  details:not([open]) + pre { display: block; }
  summary::before, details[open] > summary::before { content: none; }
}
</style>

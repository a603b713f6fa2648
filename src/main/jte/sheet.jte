@import org.gastariff.internal.report.DraftStamp
@import org.gastariff.internal.report.Grid
@import org.gastariff.internal.tool.prices.Publication
@param Publication sheet
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="rules-fingerprint" content="${sheet.fingerprint()}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${sheet.title()}</title>
<style>
@page { size: A4; margin: 16mm 15mm 18mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
body { max-width: 240mm; margin: 2rem auto; padding: 0 1rem; color: #1d2733; background: #fff; font: 10.5pt/1.35 Arial, "Liberation Sans", sans-serif; }
h1 { margin: 0; padding-bottom: 1.5mm; border-bottom: 2px solid #17507f; font-size: 1.9em; }
h2 { margin: 7mm 0 1mm; color: #17507f; font-size: 1.3em; }
h2, h2 + p, caption, thead { break-after: avoid; }
p { margin: 1.5mm 0; }
.warning { color: #9a3412; font-weight: 600; }
table { width: 100%; margin: 3mm 0; border-collapse: collapse; font-size: .92em; }
.compact { display: inline-table; width: auto; min-width: 44%; max-width: 100%; margin-right: 5%; vertical-align: top; }
.short { break-inside: avoid; }
caption { padding-bottom: 1mm; font-weight: 600; text-align: left; }
th, td { padding: .5mm 1.2mm; border-bottom: 1px solid #d8dee6; text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { background: #e8eef5; font-weight: 600; vertical-align: bottom; }
tr { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.clause, small { color: #4b5868; font-size: inherit; font-weight: 400; }
.name { min-width: 26mm; overflow-wrap: anywhere; }
.id { min-width: 11mm; max-width: 29mm; font-size: .9em; }
.cases { width: 40%; }
th.clause { width: 12mm; }
tbody th { padding-top: 2mm; background: none; color: #17507f; }
.group { break-after: avoid; }
th small { display: block; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 8.5pt; print-color-adjust: exact; } }
</style>
</head>
<body>
<main>
@if(sheet.onDraft())@template.stamp(DraftStamp.TEXT, "DRAFT")@endif
<h1>${sheet.title()}</h1>
<p>${sheet.about()}</p>
@for(String warning : sheet.warnings())<p class="warning">${warning}</p>
@endfor
@for(int i = 0; i < sheet.sections().size(); i++)
!{var section = sheet.sections().get(i);}
<h2>${i + 1}. ${section.heading()}</h2>
@if(!section.about().isEmpty())<p>${section.about()}</p>@endif
@for(Grid grid : section.tables())
<table class="${grid.rows().size() <= 13 ? "short" : "long"} ${Publication.isCompact(grid) ? "compact" : "wide"}">
@if(!grid.title().isEmpty())<caption>${grid.title()}</caption>@endif
!{var styles = Publication.stylesOf(grid);}
!{int first = grid.columns().get(0).equals(Publication.GROUP) ? 1 : 0;}
<thead><tr>@for(int column = first; column < styles.size(); column++)!{var heading = grid.columns().get(column).split(Publication.REMARK, 2);}<th scope="col" class="${styles.get(column)}">${heading[0]}@if(heading.length > 1) <small>${heading[1]}</small>@endif</th>@endfor</tr></thead>
<tbody>
@for(int at = 0; at < grid.rows().size(); at++)
!{var row = grid.rows().get(at);}
@if(first > 0 && (at == 0 || !row.get(0).equals(grid.rows().get(at - 1).get(0))))@if(at > 0)</tbody><tbody>@endif<tr class="group"><th scope="rowgroup" colspan="${styles.size() - 1}">${Grid.shown(row.get(0))}</th></tr>@endif
<tr>@for(int column = first; column < row.size(); column++)<td class="${styles.get(column)}">${Grid.shown(row.get(column))}</td>@endfor</tr>
@endfor
</tbody>
</table>
@endfor
@endfor
</main>
</body>
</html>

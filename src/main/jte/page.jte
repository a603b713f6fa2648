@import org.gastariff.internal.report.DraftStamp
@import org.gastariff.internal.report.Grid
@import org.gastariff.internal.report.Page
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title()} - gastariff</title>
@template.style()
</head>
<body>
<main>
@if(page.isOnDraft())@template.stamp(DraftStamp.TEXT, "DRAFT")@endif
<h1>${page.title()}</h1>
@for(Page.Block block : page.blocks())
@if(!block.heading().isEmpty())<h2>${block.heading()}</h2>@endif
@for(String paragraph : block.paragraphs())<p>${paragraph}</p>@endfor
@if(!block.grids().isEmpty())<div class="tables">@for(Grid grid : block.grids())@template.grid(grid)@endfor</div>@endif
@for(var chart : block.charts())@template.chart(chart)@endfor
@if(!block.items().isEmpty())
    <ol>@for(var item : block.items())<li><b>${item.get(0)}</b>@for(String line : item.subList(1, item.size()))<p>${line}</p>@endfor</li>@endfor</ol>
  @endif
  @if(!block.details().isEmpty())
<div class="details">
<div class="head">@for(String column : block.detailColumns())<span>${column}</span>@endfor</div>
@for(Page.Detail detail : block.details())
<details open="${block.details().size() <= 3 || detail.open()}"><summary>@for(Object cell : detail.cells())<span>${Grid.shown(cell)}</span>@endfor</summary></details><pre>${detail.text()}</pre>
@endfor
</div>
@endif
@if(!block.source().isEmpty())
<div class="source">
@for(Page.SourceLine line : block.source())<div class="${line.state()}"><b>${line.number()}</b><code>${line.text()}</code><i>${line.note()}</i></div>@endfor
</div>
@endif
@endfor
</main>
</body>
</html>

@import org.gastariff.internal.report.Grid
@param Grid grid
<table class="${grid.rows().size() <= 12 ? "short" : "long"}">
<caption>${grid.title()}</caption>
<thead><tr>@for(int i = 0; i < grid.columns().size(); i++)<th scope="col" class="${grid.isNumeric(i) ? "number" : "text"}">${grid.columns().get(i).replace('_', ' ')}</th>@endfor</tr></thead>
<tbody>
@for(var row : grid.rows())<tr>@for(Object cell : row)<td class="${cell instanceof Number ? "number" : cell.toString().matches("_{9,}") ? "blank" : "text"}">${Grid.shown(cell)}</td>@endfor</tr>
@endfor
</tbody>
</table>

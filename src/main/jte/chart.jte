@import org.gastariff.internal.report.Chart
@param Chart chart
<figure>
<figcaption>${chart.title()}
@for(Chart.Shape shape : chart.shapes())<span class="key"><span class="swatch ${shape.style()}"></span>${shape.label()}</span>@endfor
@if(!chart.marks().isEmpty())<span class="key"><span class="swatch excess"></span>above the bookings on ${chart.marks().size()} @if(chart.marks().size() == 1)day@else days@endif</span>@endif
</figcaption>
<svg viewBox="0 0 ${Chart.WIDTH} ${Chart.HEIGHT}" role="img" aria-label="${chart.title()}">
@for(Chart.Label level : chart.levels())<path class="level" d="M${Chart.LEFT} ${level.y()}H${Chart.WIDTH - 10}"></path><text x="${level.x()}" y="${level.y() + 4}" text-anchor="end">${level.text()}</text>@endfor
@for(Chart.Shape shape : chart.shapes())<path class="${shape.style()}" d="${shape.path()}"></path>@endfor
@for(Chart.Label date : chart.dates())<path class="level" d="M${date.x()} ${Chart.BOTTOM}v6"></path><text x="${date.x()}" y="${date.y()}">${date.text()}</text>@endfor
@for(Chart.Label mark : chart.marks())<circle class="excess" cx="${mark.x()}" cy="${mark.y()}" r="3"><title>${mark.text()}</title></circle>@endfor
</svg>
</figure>

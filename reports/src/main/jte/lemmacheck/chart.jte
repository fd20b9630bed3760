@import dev.lemmacheck.reports.view.Chart
@param Chart chart
<figure class="chart">
<figcaption><b>${chart.title()}</b> ${chart.summary()}</figcaption>
<div class="plot" aria-hidden="true">
<div class="down">@for(String label : chart.down())<span>${label}</span>@endfor</div>
<svg viewBox="0 0 ${Chart.SIDE} ${Chart.SIDE}" preserveAspectRatio="none">
@if(chart.line().isEmpty())<path class="bars" d="${chart.area()}"/>@else<path class="area" d="${chart.area()}"/><path class="line" d="${chart.line()}"/>@endif
</svg>
<div class="across">@for(String label : chart.across())<span>${label}</span>@endfor</div>
</div>
</figure>

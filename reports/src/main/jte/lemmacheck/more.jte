@import dev.lemmacheck.reports.view.Figures
@param long count
@param String file
@if(count > 0)<p class="aside more">${Figures.count(count)} more not shown; see ${file}.</p>@endif

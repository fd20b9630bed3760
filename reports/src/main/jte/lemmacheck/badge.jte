@import dev.lemmacheck.reports.view.Standing
@param Standing standing
<span class="badge ${standing.tone()}"><span aria-hidden="true">${standing.mark()}</span> ${standing.label()}</span>

@import dev.lemmacheck.reports.view.*
@param Page page
<section id="matrix">
<h2>Lemmas by calculus</h2>
<p class="aside">Each cell counts the cases that exercised the lemma: its premises held, and not just trivially.@if(page.lemmas().size() < page.columns().size() * page.properties().size()) A cell is empty where the run has no such lemma for that calculus.@endif</p>
<ul class="legend">
@for(Standing standing : Standing.values())
@if(page.count(standing) > 0)<li>@template.lemmacheck.badge(standing) ${standing.meaning()}</li>@endif
@endfor
</ul>
<div class="scroll" tabindex="0" role="region" aria-label="Lemmas by calculus">
<table class="matrix">
<thead><tr><th scope="col">Lemma</th>@for(Column column : page.columns())<th scope="col">${page.room().text(column.calculus())}</th>@endfor</tr></thead>
<tbody>
!{var properties = page.properties();}
@for(int row = 0; row < properties.size(); row++)
!{String property = properties.get(row);}
<%-- A heading cannot stick inside a box that scrolls sideways, so it is repeated about once a screen. --%>
@if(row > 0 && row % 20 == 0 && page.columns().size() > 1)<tr class="heading" aria-hidden="true"><th></th>@for(Column column : page.columns())<th>${page.room().text(column.calculus())}</th>@endfor</tr>@endif
<tr><th scope="row">${page.room().text(property)}</th>
@for(Column column : page.columns())
!{var lemma = column.lemma(property).orElse(null);}
@if(lemma == null)<td></td>@else<td><a class="${lemma.standing().tone()}" href="#${lemma.id()}" aria-label="${page.room().text(lemma.name())}: ${lemma.standing().label()}, ${lemma.tally().exercised()} exercised"><b>${lemma.standing().mark()}</b> ${Figures.brief(lemma.tally().exercised())}</a></td>@endif
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</section>

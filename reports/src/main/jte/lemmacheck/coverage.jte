@import dev.lemmacheck.corpus.Tally
@import dev.lemmacheck.reports.view.*
@param Page page
<section id="coverage">
<h2>Coverage</h2>
<div class="charts">
@for(Chart chart : page.charts())
@template.lemmacheck.chart(chart)
@endfor
</div>
<h3>Rules and unknowns by calculus</h3>
<p class="aside">A rule counts when a case that exercised some lemma fired it. An unknown is never a pass and never a counterexample.</p>
@for(Column column : page.columns())
!{int never = column.neverFired().size(); long asked = column.total(Tally::asked); long unknown = column.total(Tally::unknown);}
<details class="row" id="${column.id()}-rules">
<summary><span class="name">${page.room().text(column.calculus())}</span>
<span class="badge ${never == 0 ? "good" : "warn"}">${column.ruleCount() - never} of ${column.ruleCount()} rules fired</span>
<span class="aside">@if(asked == 0)the oracle was not asked@else${Figures.percent(unknown, asked)} unknown of ${Figures.brief(asked)} questions@endif</span></summary>
<div class="body sides">
@for(RuleMap map : column.rules())
<div class="scroll" tabindex="0" role="region" aria-label="The ${map.side()} rules">
<table class="rules">
<thead><tr><th scope="col" colspan="2">${map.side()} rules</th><th scope="col" class="number">Cases</th></tr></thead>
<tbody>
@for(RuleMap.Cell cell : map.cells())
<tr><th scope="row">${page.room().text(cell.rule().name())}</th><td class="math">${page.room().math(cell.rule().text())}</td><td class="number h${cell.heat()}">${cell.count() == 0 ? "never" : Figures.brief(cell.count())}</td></tr>
@endfor
</tbody>
</table>
</div>
@endfor
</div>
</details>
@endfor
</section>

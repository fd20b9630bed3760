@import dev.lemmacheck.corpus.Tally
@import dev.lemmacheck.reports.view.*
@import java.util.List
@param Page page
@param Column column
@param Lemma lemma
!{var room = page.room(); var tally = lemma.tally(); var result = lemma.result(); var enumerated = Page.enumerated(List.of(lemma));}
<details class="row" id="${lemma.id()}">
<summary><span class="name">${room.text(result.property())}</span> @template.lemmacheck.badge(lemma.standing())
<span class="aside">${Figures.brief(tally.exercised())} of ${Figures.brief(tally.cases())} exercised</span></summary>
<div class="body">
<p class="statement"><b>${room.text(result.source())}</b> (${room.text(result.calculus())}, ${lemma.expectation()}). <span class="math">${room.math(result.statement())}</span></p>
@if(enumerated.isPresent())<p>${enumerated.orElseThrow()}</p>@endif
@for(Exhibit exhibit : page.exhibits(lemma))
<p>Counterexample: <a href="#${exhibit.id()}">${page.said(exhibit.finding().cause())}</a></p>
@endfor
@template.lemmacheck.more(tally.findings().size() - page.exhibits(lemma).size(), "summary.json")
@for(Tally.Incident incident : Room.first(room.samples(), tally.incidents()))
<p class="notice ${incident.fault() ? "bad" : "warn"}">${incident.fault() ? "The harness failed" : "A limit was passed"} on ${Figures.count(incident.count(), "case")}, the first at index ${Figures.count(incident.firstIndex())}: ${room.text(incident.what())}
@template.lemmacheck.judgments(room, incident.judgments())</p>
@endfor
@template.lemmacheck.more(tally.incidents().size() - room.samples(), "summary.json")
<div class="sides">
@template.lemmacheck.counts(room, lemma)
@if(room.figures())
!{var sizes = Charts.sizes(tally.sizes());}
@if(sizes.isPresent())@template.lemmacheck.chart(sizes.orElseThrow())@endif
@endif
</div>
@if(room.figures())
@template.lemmacheck.heat(room, lemma)
<p class="aside"><a href="#${column.id()}-rules">What each rule says</a></p>
@endif
@if(!tally.samples().isEmpty())
<h4>Sample cases</h4>
<ul class="samples">
@for(Tally.Sample sample : lemma.samples(room.samples()))
<li>@template.lemmacheck.judgments(room, sample.judgments())<small>${room.text(sample.outcome())}@if(!sample.reason().isEmpty()) (${page.said(sample.reason())})@endif · size ${sample.size()} · ${room.text(sample.how())}</small></li>
@endfor
</ul>
@endif
</div>
</details>

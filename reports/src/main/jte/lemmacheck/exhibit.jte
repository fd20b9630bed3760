@import dev.lemmacheck.reports.view.*
@param Page page
@param Exhibit exhibit
@param boolean inFull
@param boolean open
!{var room = page.room(); var lemma = exhibit.lemma(); var finding = exhibit.finding(); var stored = exhibit.stored();}
<details class="row exhibit" id="${exhibit.id()}" open="${open || stored == null}">
<summary><span class="name">${room.text(lemma.name())}</span> @template.lemmacheck.badge(lemma.standing())
<span class="aside">${page.said(finding.cause())}</span></summary>
<div class="body">
@if(inFull)<p class="statement"><b><a href="#${lemma.id()}">${room.text(lemma.result().source())}</a>.</b> <span class="math">${room.math(lemma.result().statement())}</span></p>@endif
<div class="case">@template.lemmacheck.judgments(room, exhibit.judgments())</div>
@if(stored != null && inFull)<p class="detail">${page.said(stored.detail())}</p>@endif
<p class="aside">Size ${exhibit.size()}; ${Figures.count(finding.count(), "case")} failed this way, the first at index ${Figures.count(finding.firstIndex())}.
@if(stored != null)@if(stored.mutant() != null)Under the mutant ${room.text(stored.mutant())}. @endif<a href="${exhibit.href()}">The stored file</a>.@endif
</p>
@if(stored == null)
<p class="notice bad">Its file cannot be shown. ${room.text(exhibit.problem())}</p>
@else
@template.lemmacheck.copy("the replay command", page.replay().command(finding.file(), page.run().settings()))
@if(inFull && page.run().settings().checker() != null)<p class="aside">Below is what lemmacheck’s own two sides say, not the checker.</p>@endif
@if(inFull)
!{var accounts = Room.first(room.samples(), stored.accounts());}
@for(var account : accounts)
@template.lemmacheck.comparison(page, Comparison.of(account, room))
@endfor
@template.lemmacheck.more(stored.accounts().size() - accounts.size(), "the stored file")
@if(!stored.original().equals(stored.judgments()))
<details><summary>Before shrinking</summary>@template.lemmacheck.judgments(room, stored.original())</details>
@endif
<details class="latex"><summary>LaTeX</summary>
@template.lemmacheck.copy("the LaTeX", Latex.document(Room.first(room.parts(), stored.judgments()), accounts, room))
</details>
@endif
@endif
</div>
</details>

@import dev.lemmacheck.reports.view.*
@param Page page
@param Comparison comparison
!{var room = page.room(); var account = comparison.account(); var declarative = account.declarative(); var algorithmic = account.algorithmic();}
<div class="comparison">
<h3 class="math">${comparison.judgment()}</h3>
@if(!comparison.context().isEmpty())<p class="aside math">Below, Γ = ${comparison.context()}</p>@endif
<div class="beside">
@if(declarative != null)
<div>
<h4>Declarative: <span class="says">${room.text(declarative.verdict())}</span></h4>
@if(!comparison.proofs().isEmpty())
<div class="scroll proofs" tabindex="0" role="region" aria-label="Derivation">
@for(ProofTree proof : comparison.proofs())
@template.lemmacheck.proof(proof)
@endfor
</div>
@elseif(declarative.verdict().equals("reject"))
<p class="aside">The search was exhausted: there is no derivation.</p>
@endif
@if(!comparison.whole())<p class="aside">Premises marked ⋮ are left out for room; the stored file has them.</p>@endif
@if(declarative.note() != null)<p class="detail math">${comparison.proofs().isEmpty() ? "" : "where "}${room.math(declarative.note())}</p>@endif
</div>
@endif
@if(algorithmic != null)
!{boolean traced = algorithmic.totalSteps() > 0 || !algorithmic.verdict().equals("crash");}
<div>
<h4>Algorithmic: <span class="says">${room.text(algorithmic.verdict())}</span>@if(traced) <small>after ${Figures.count(algorithmic.totalSteps(), "step")}</small>@endif</h4>
@if(traced)
@template.lemmacheck.trace(room, comparison.trace(), algorithmic)
@endif
@if(algorithmic.note() != null)
<p class="notice warn evidence">@if(algorithmic.verdict().equals("diverge"))<b>Evidence.</b> ${page.said(algorithmic.note())}@else${room.text(algorithmic.note())}@endif</p>
@endif
</div>
@endif
</div>
@if(account.parting() != null)
<p class="notice bad parting"><b>▶ ${account.sidesDiffer() ? "The sides part" : "It goes wrong"} at ${comparison.trace().partsAtEnd() ? "the end of the run" : "step " + account.parting().step()}:</b> ${room.text(account.parting().reason())}</p>
@endif
</div>

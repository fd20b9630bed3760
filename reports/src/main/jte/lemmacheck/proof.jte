@import dev.lemmacheck.reports.view.ProofTree
@param ProofTree proof
<div class="proof" style="--overhang:${proof.overhang()}"><div class="premises">@if(proof.cut())⋮@endif@for(ProofTree premise : proof.premises())@template.lemmacheck.proof(premise)@endfor</div><span class="label">${proof.rule()}</span><span class="conclusion">${proof.conclusion()}</span></div>

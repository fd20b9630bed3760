@import dev.lemmacheck.reports.view.*
@import java.util.List
@param Room room
@param String id
@param String title
@param List<Mutation> mutants
@if(!mutants.isEmpty())
<h3>${title} <small>${mutants.size()}</small></h3>
<ul class="spared" id="${id}">
@for(Mutation mutation : Room.first(room.mutants(), mutants))
<li><b>${room.text(mutation.name())}</b>: ${room.math(mutation.result().description())}
@if(mutation.fate() == Mutation.Fate.SURVIVED)<p class="aside lack"><b>What the cases lack:</b> ${room.text(mutation.lack())}</p>
@elseif(mutation.result().equivalence() != null)<p class="aside">${room.math(mutation.result().equivalence())}</p>@endif
</li>
@endfor
</ul>
@template.lemmacheck.more(mutants.size() - room.mutants(), "summary.json")
@endif

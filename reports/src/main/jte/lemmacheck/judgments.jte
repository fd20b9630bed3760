@import dev.lemmacheck.reports.view.Room
@import java.util.List
@param Room room
@param List<String> judgments
@for(String judgment : Room.first(room.samples() + 2, judgments))<span class="judgment">${room.math(judgment)}</span>@endfor
@if(judgments.size() > room.samples() + 2)<span class="aside">and ${judgments.size() - room.samples() - 2} more</span>@endif

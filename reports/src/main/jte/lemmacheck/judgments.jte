@import dev.lemmacheck.reports.view.Room
@import java.util.List
@param Room room
@param List<String> judgments
@for(String judgment : Room.first(room.parts(), judgments))<span class="judgment">${room.math(judgment)}</span>@endfor
@if(judgments.size() > room.parts())<span class="aside">and ${judgments.size() - room.parts()} more</span>@endif

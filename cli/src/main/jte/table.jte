@import org.hullbound.cli.internal.text.Listing
@param Listing table
<div class="table"><table>
@if(table.headings().stream().anyMatch(heading -> !heading.title().isEmpty()))
  <thead><tr>@for(var heading : table.headings())<th scope="col" class="${heading.numeric() ? "number" : null}">${heading.title()}</th>@endfor</tr></thead>
@endif
<tbody>
@for(var row : table.rows())
  <tr>@for(int c = 0; c < row.size(); c++)<td class="${table.headings().get(c).numeric() ? "number" : row.get(c).length() > 32 ? "prose" : null}">${row.get(c)}</td>@endfor</tr>
@endfor
</tbody>
</table></div>

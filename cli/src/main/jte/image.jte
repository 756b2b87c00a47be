@import org.hullbound.cli.internal.page.Plot
@param Plot plot
@param String style
!{var legend = plot.legend(); var bands = plot.bandNames(); int left = 16 + plot.gutter();}
!{int height = 388 + 20 * ((legend.size() + bands.size() + 2) / 3);}
<svg xmlns="http://www.w3.org/2000/svg" class="chart" width="760" height="${height}" viewBox="0 0 760 ${height}" role="img">
<title>${plot.chart().title()}</title>
$unsafe{"<style>" + style + "</style>"}
<rect width="760" height="${height}" rx="6" fill="#fff"></rect>
<text class="title" x="16" y="26">${plot.chart().title()}</text>
<text class="tick" x="16" y="48">${plot.chart().y().label()}</text>
<svg x="${left}" y="60" width="${736 - left}" height="270" overflow="visible">
@template.area(plot)
</svg>
<text class="tick" x="${(736 + left) / 2}" y="367" text-anchor="middle">${plot.chart().x().label()}</text>
@for(int i = 0; i < legend.size() + bands.size(); i++)
  <g transform="translate(${left + 230 * (i % 3)} ${382 + 20 * (i / 3)})">
    @if(i < legend.size())
      @template.key(legend.get(i))
      <text class="tick" x="31" y="10">${legend.get(i).series().name()}</text>
    @else
      <rect class="band" width="24" height="12"></rect>
      <text class="tick" x="31" y="10">${bands.get(i - legend.size())}</text>
    @endif
  </g>
@endfor
</svg>

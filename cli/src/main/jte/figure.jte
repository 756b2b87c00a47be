@import org.hullbound.cli.internal.page.Plot
@param Plot plot
<figure class="chart">
  <figcaption>${plot.chart().title()}</figcaption>
  <div class="y-label">${plot.chart().y().label()}</div>
  <div class="area" style="margin-left: ${plot.gutter()}px">
    <svg width="100%" height="100%" overflow="visible" role="img" aria-label="${plot.chart().title()}">
      @template.area(plot)
    </svg>
  </div>
  <div class="x-label" style="margin-left: ${plot.gutter()}px">${plot.chart().x().label()}</div>
  <ul class="legend" style="margin-left: ${plot.gutter()}px">
    @for(var trace : plot.legend())
      <li><svg width="24" height="12" aria-hidden="true">@template.key(trace)</svg>${trace.series().name()}</li>
    @endfor
    @for(String name : plot.bandNames())
      <li><svg width="24" height="12" aria-hidden="true"><rect class="band" width="24" height="12"></rect></svg>${name}</li>
    @endfor
  </ul>
</figure>

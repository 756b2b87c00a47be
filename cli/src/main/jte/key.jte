@import org.hullbound.cli.internal.page.Plot
@import org.hullbound.cli.internal.page.Series
@param Plot.Trace trace
<g class="${trace.classes()}">
  @if(trace.series().stroke() != Series.Stroke.NONE)
    <path d="M0 6H24"></path>
  @endif
  @if(trace.series().marker() != Series.Marker.NONE)
    <circle cx="12" cy="6" r="3.5"></circle>
  @endif
</g>

@import org.hullbound.cli.internal.page.Plot
@param Plot plot
@for(var band : plot.bands())
  <rect class="band" x="${band.from()}%" width="${band.width()}%" height="100%"></rect>
@endfor
@for(var tick : plot.yTicks())
  <line class="grid" x2="100%" y1="${tick.at()}%" y2="${tick.at()}%"></line>
  <text class="tick" x="-7" y="${tick.at()}%" dy="4" text-anchor="end">${tick.label()}</text>
@endfor
@for(var tick : plot.xTicks())
  <line class="grid" y2="100%" x1="${tick.at()}%" x2="${tick.at()}%"></line>
  <text class="tick" x="${tick.at()}%" y="100%" dy="17" text-anchor="middle">${tick.label()}</text>
@endfor
<rect class="frame" width="100%" height="100%"></rect>
@for(var trace : plot.traces())
  <g class="${trace.classes()}">
    @if(!trace.path().isEmpty())
      <svg viewBox="0 0 100 100" preserveAspectRatio="none"><path d="${trace.path()}"></path></svg>
    @endif
    @for(var dot : trace.dots())
      <circle cx="${dot.x()}%" cy="${dot.y()}%" r="${trace.radius()}"></circle>
    @endfor
  </g>
@endfor

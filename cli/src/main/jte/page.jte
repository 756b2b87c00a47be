@import org.hullbound.cli.internal.page.Block
@import org.hullbound.cli.internal.page.Page
@import org.hullbound.cli.internal.page.Plot
@param Page page
@param String style
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title()}: ${page.kind()}</title>
$unsafe{"<style>" + style + "</style>"}
</head>
<body>
<header>
  <p class="kind">hullbound · ${page.kind()}</p>
  <h1>${page.title()}</h1>
  <p class="lead">${page.lead()}</p>
  <dl class="facts">
    @for(var fact : page.facts())
      <div><dt>${fact.label()}</dt><dd>${fact.value()}</dd></div>
    @endfor
  </dl>
</header>
<main>
@for(Block block : page.blocks())
  @if(block instanceof Block.Section section)
    <h2>${section.heading()}</h2>
  @elseif(block instanceof Block.Subsection subsection)
    <h3>${subsection.heading()}</h3>
  @elseif(block instanceof Block.Paragraph paragraph)
    <p>${paragraph.text()}</p>
  @elseif(block instanceof Block.Warning warning)
    <p class="warning"><strong>Warning.</strong> ${warning.text()}</p>
  @elseif(block instanceof Block.Tabular tabular)
    @template.table(tabular.table())
  @elseif(block instanceof Block.Charts row)
    <div class="charts">
      @for(var chart : row.charts())
        @template.figure(new Plot(chart))
      @endfor
    </div>
  @endif
@endfor
</main>
</body>
</html>

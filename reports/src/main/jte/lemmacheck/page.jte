@import dev.lemmacheck.reports.view.*
@param Page page
@param String style
@param String script
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>lemmacheck: ${Headline.of(page.run()).text()}</title>
<style>$unsafe{style}</style>
</head>
<body>
<header>
  <p class="brand"><span aria-hidden="true">⊢</span> lemmacheck</p>
  <nav aria-label="Sections">
    @if(!page.lemmas().isEmpty())<a href="#matrix">Matrix</a>@endif
    @if(page.findings() > 0)<a href="#counterexamples">Counterexamples</a>@endif
    @if(!page.run().mutants().isEmpty())<a href="#mutants">Mutants</a>@endif
    @if(!page.lemmas().isEmpty())<a href="#coverage">Coverage</a> <a href="#lemmas">Lemmas</a>@endif
    @if(page.tables().isShown())<a href="#tables">Examples</a>@endif
  </nav>
</header>
<main>
@template.lemmacheck.verdict(page)
@if(!page.lemmas().isEmpty())
@template.lemmacheck.matrix(page)
@endif
@if(page.findings() > 0)
<section id="counterexamples">
<h2>Counterexamples</h2>
<p class="aside">Failures with one cause are grouped, and the smallest is kept.
@if(page.exhibits().size() > page.room().exhibits())Only the first ${page.room().exhibits()} have room for their proofs and traces; replay the others to see theirs.@endif
</p>
@for(int i = 0; i < page.exhibits().size(); i++)
!{boolean inFull = i < page.room().exhibits(); boolean open = i == 0;}
@template.lemmacheck.exhibit(page, page.exhibits().get(i), inFull, open)
@endfor
@template.lemmacheck.more(page.findings() - page.exhibits().size(), "summary.json")
</section>
@endif
@if(!page.run().mutants().isEmpty())
@template.lemmacheck.mutants(page)
@endif
@if(!page.lemmas().isEmpty())
@template.lemmacheck.coverage(page)
<section id="lemmas">
<h2>Lemmas</h2>
@if(!page.room().figures())<p class="aside">The page has no room for each lemma’s histogram and heat map; their counts are in results.json.</p>@endif
@for(Column column : page.columns())
<h3 id="${column.id()}">${page.room().text(column.calculus())}</h3>
@for(Lemma lemma : column.lemmas())
@template.lemmacheck.lemma(page, column, lemma)
@endfor
@endfor
</section>
@endif
@if(page.tables().isShown())
@template.lemmacheck.tables(page)
@endif
</main>
<footer>
  <p>A pass is evidence, not proof. For machines: <a href="summary.json">summary.json</a>, <a href="junit.xml">junit.xml</a>, <a href="observations.jsonl">observations.jsonl</a>.</p>
</footer>
<script>$unsafe{script}</script>
</body>
</html>

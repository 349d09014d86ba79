// Lays out a paper (see paper.py), which arrives as JSON.
#let paper = json(bytes(sys.inputs.paper))
#let colours = json(bytes(sys.inputs.colours))
#let (ink, muted, rule, accent) = ("#1b2430", "#5d6875", "#cdd3da", "#1f4e79").map(rgb)
#let sheet = (A4: (width: 210mm, height: 297mm), letter: (width: 8.5in, height: 11in)).at(paper.size)
// What the margins, the symbols and the clauses leave for a formula.
#let line-width = sheet.width - 34mm - 18mm - 27mm
#let colour(status) = if status in colours { rgb(colours.at(status)) } else { accent }

#let formula(node) = {
  if node == none { return none }
  let (tag, parts) = (node.tag, node.parts)
  if tag in ("variable", "operator") { return [#symbol(parts.at(0))] }
  if tag in ("number", "word") { return math.class("normal", math.upright(parts.at(0))) }
  if tag == "unit" { return h(0.2em) + math.upright(parts.at(0)) }
  let inner = parts.map(formula)
  if tag == "row" { inner.join() }
  else if tag == "scripts" { math.attach(inner.at(0), br: inner.at(1), tr: inner.at(2)) }
  else if tag == "fraction" { math.frac(..inner) }
  else if tag == "root" { math.sqrt(..inner) }
  else if tag == "bars" { math.abs(..inner) }
  else if tag == "brackets" { $lr((#inner.at(0)))$.body }
  else { math.cases(..inner.chunks(2).map(((value, when)) => $#value & quad #when$.body)) }
}

#let bar(it) = box(width: 24mm, height: 5.5pt, fill: rule.lighten(45%), align(left, rect(
  width: it.filled * 100%, height: 100%, fill: colour(it.status),
)))

#let inline(it) = {
  if type(it) == array { it.map(inline).join() }
  else if type(it) != dictionary { it }
  else if it.type == "Math" { box(math.equation(formula(it))) }
  else if it.type == "Utilisation" {
    if it.bar and it.value != "" { bar(it) + h(5pt) }
    if it.status == "pass" { it.value } else { text(colour(it.status), strong(it.value)) }
  }
  else if it.style == "bold" { strong(it.text) }
  else if it.style == "muted" { text(muted, it.text) }
  else if it.style == "code" { text(font: "DejaVu Sans Mono", size: 0.88em, it.text) }
  else { text(colour(it.style), strong(it.text)) }
}

#let tabular(it) = {
  set text(8pt)
  let titled = it.columns.any(column => column.title != none)
  let titles = it.columns.map(column => text(muted, strong(inline(column.title))))
  table(
    columns: it.columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
    align: it.columns.map(column => if column.right { right } else { left }),
    inset: (x: 3.5pt, y: 3.1pt),
    stroke: (_, y) => (bottom: if titled and y == 0 { 0.6pt + muted } else { 0.3pt + rule }),
    ..if titled { (table.header(..titles),) },
    ..it.rows.map(row => row.map(inline)).flatten(),
  )
}

#let displayed(..nodes) = math.equation(math.display(nodes.pos().map(formula).join()))

// A side stays on one line if it can. A piece too wide for a line is shrunk.
#let side(pieces) = {
  if pieces.map(piece => piece.length).sum() < 70 { return box(displayed(..pieces)) }
  context {
    let whole = displayed(..pieces)
    if measure(whole).width <= line-width { return box(whole) }
    pieces.map(displayed).map(body => {
      let fit = line-width / measure(body).width
      box(if fit < 1 { scale(fit * 100%, reflow: true, box(body, width: line-width / fit)) } else { body })
    }).join(" ")
  }
}

// The symbol hangs in the margin, so that the equals signs line up.
#let equation(it) = {
  set par(leading: 5pt)
  let name = box(displayed(it.symbol))
  let hung(width) = h(-18mm) + box(width: width, h(1fr) + name + h(2.5pt))
  if it.symbol.length < 8 { hung(18mm) } else {
    context hung(calc.max(18mm, measure(name).width + 3pt))
  }
  it.sides.map(side).join(" ")
}

#let working(it) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set grid.cell(breakable: false)
  grid(
    columns: (1fr, 25mm),
    column-gutter: 4pt,
    inset: (y: 2.5pt),
    align: (left + horizon, right + horizon),
    ..it.equations.map(line => (
      pad(left: 18mm, equation(line)),
      text(7pt, muted, inline(line.note)),
    )).flatten(),
  )
}

#let panel(it) = block(
  width: 100%, inset: (x: 8pt, y: 6.5pt), spacing: 6pt,
  fill: colour(it.status).lighten(93%), stroke: (left: 3pt + colour(it.status)),
  {
    set par(spacing: 5.5pt)
    let title = text(if it.large { 17pt } else { 8.5pt }, colour(it.status), strong(it.title))
    let lines = it.lines.map(line => par(inline(line))).join()
    if it.large { grid(columns: (auto, 1fr), gutter: 14pt, align: horizon, title, lines) }
    else { par(title) + lines }
  },
)

#let boxes(it) = block(spacing: 0pt, grid(
  columns: (1fr,) * it.entries.len(),
  stroke: 0.5pt + rule.darken(15%),
  inset: 4pt,
  ..it.entries.map(((label, entry)) => {
    text(6.5pt, muted, label) + linebreak() + entry + sym.space.nobreak
    if it.tall { v(9pt) }
  }),
))

#let blocks(all) = for it in all {
  if it.type == "Heading" {
    let title = heading(level: it.level, inline(it.text))
    let aside = text(8pt, inline(it.aside))
    let (above, line) = ((16pt, 0.9pt + accent), (13pt, 0.4pt + muted), (9pt, none)).at(it.level - 1)
    block(
      sticky: true, breakable: false, above: above, below: if line == none { 1pt } else { 5pt },
      stroke: (bottom: line), inset: (bottom: 3.5pt),
      grid(columns: (1fr, auto), gutter: 8pt, align: bottom, title, aside),
    )
  } else if it.type == "Paragraph" {
    block(sticky: it.leads, par(inline(it.text)))
  } else if it.type == "Bullets" {
    list(..it.items.map(inline))
  } else if it.type == "Table" {
    tabular(it)
  } else if it.type == "Working" {
    working(it)
  } else if it.type == "Figure" {
    layout(room => align(center, block(breakable: false, width: calc.min(it.width * 1pt, room.width), {
      image(bytes(it.svg), format: "svg", width: 100%)
      block(above: 3pt, text(7pt, muted, inline(it.caption)))
    })))
  } else if it.type == "Beside" {
    let drawn(column) = column.len() > 0 and column.at(0).type == "Figure"
    let (unit, place) = if it.columns.all(drawn) { (1fr, bottom) } else { (1pt, top) }
    let widths = it.columns.map(column => if drawn(column) { column.at(0).width * unit } else { 1fr })
    grid(columns: widths, column-gutter: 12pt, align: place, ..it.columns.map(blocks))
  } else if it.type == "Panel" {
    panel(it)
  } else if it.type == "Boxes" {
    boxes(it)
  } else if it.type == "Contents" {
    context for part in query(<part>).slice(1) {
      let place = part.location()
      block(spacing: 5pt, link(place, [#part.value.title #box(width: 1fr, repeat(" .")) #place.page()]))
    }
  }
}

#let short(title) = {
  let letters = title.replace("\n", " ").clusters()
  if letters.len() > 70 { letters.slice(0, 70).join() + "…" } else { letters.join() }
}

#let this-part() = query(<part>).filter(part => part.location().page() <= here().page()).last()

#set document(title: paper.title, date: none)
#set text(
  8.5pt, ink, font: ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"),
  ligatures: false, hyphenate: false, lang: paper.language.split("_").first(),
)
#set par(leading: 4.2pt, spacing: 7pt)
#set list(spacing: 4.6pt, body-indent: 4pt, marker: text(muted, "•"))
#set page(
  ..sheet,
  margin: (left: 20mm, right: 14mm, top: 17mm, bottom: 17mm),
  header: context if this-part().location().page() < here().page() {
    text(7pt, muted, short(this-part().value.title))
  },
  footer: context text(7pt, muted)[
    #this-part().value.footer #h(1fr)
    #paper.numbering.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
  ],
)
#show math.equation: set text(font: ("Anchorcalc Math", "New Computer Modern Math"), size: 1.1em)
#show heading: it => text((11.5pt, 9.5pt, 8.5pt).at(it.level - 1), weight: "bold", it.body)
#show heading.where(level: 1): set text(accent)
// A word too long for a line may break anywhere.
#show regex("[^\s\p{Han}]{36,}"): it => it.text.clusters().map(box).join()

// It shrinks a little rather than spill over.
#let fitted(body) = context {
  let (width, height) = (sheet.width - 34mm, sheet.height - 34mm - 1mm)
  let fits(share) = share * measure(block(width: width / share, body)).height <= height
  let fit = range(100, 60, step: -4).map(percent => percent / 100).find(fits)
  if fit in (none, 1) { body } else {
    scale(fit * 100%, reflow: true, block(width: width / fit, breakable: false, body))
  }
}

#let opening(part) = {
  let head = paper.letterhead
  if head != none {
    let logo = if head.logo != "" { image(bytes(head.logo), format: "svg", width: head.width * 1pt) }
    let address = align(right, text(7.5pt, muted, head.lines.join(linebreak())))
    block(below: 9pt, grid(columns: (auto, 1fr), gutter: 12pt, align: horizon, logo, address))
  }
  block(below: 6pt, text(if part.title.len() > 120 { 10pt } else { 16pt }, accent, strong(part.title)))
  block(below: 9pt, text(muted, part.subtitle))
}

#for part in (paper, ..paper.parts) {
  let runs = ((),)
  for it in part.blocks {
    if it.type == "EndOfPageOne" { runs.push(()) } else { runs.last().push(it) }
  }
  for (i, run) in runs.enumerate().filter(((i, run)) => run != ()) {
    pagebreak(weak: true)
    if i == 0 [#metadata((title: part.title, footer: part.footer))<part>]
    let body = if i == 0 { opening(part) } + blocks(run)
    if i < runs.len() - 1 { fitted(body) } else { body }
  }
}

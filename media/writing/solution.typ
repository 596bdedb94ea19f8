#let data = json(bytes(sys.inputs.data))
#let card = data.medium == "card"
#let ink = rgb("#15191e")
#let accent = rgb("#1b4f8f")
#let size = if card { 15pt } else { 12pt }
#let line-width = if card { 312pt } else { 165mm }
#let tallest = 407pt

#set text(font: "Libertinus Serif", size: size, lang: data.language, fill: ink)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
#show math.equation: it => { show regex("\p{Cyrillic}+"): set text(font: "Libertinus Serif"); it }
#set par(leading: 0.5em, spacing: 0pt)
#set block(spacing: 0pt)
#set page(width: 340pt, height: auto, margin: 14pt, fill: white) if card
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 20mm, y: 20mm),
  footer: context text(9pt, fill: luma(90))[#data.footer #h(1fr) #counter(page).display()],
) if not card

#let tight = math.class("normal", $#h(0.08em) dot.op #h(0.08em)$)
#let math-of(source) = eval(source, mode: "math", scope: (tight: tight))
#let prose(runs) = runs.map(run => if type(run) == str { run } else { box(math-of(run.math)) }).join()

// A line breaks only at an operator, which is repeated on the next line, as Russian textbooks do.
#let operators = ("": "", "−": "-", "·": "tight", "/": "slash")
#let formula(pieces) = {
  let set-line(source) = box(math-of("display(" + source + ")"))
  let lines = ()
  let line = ""
  for (operator, piece) in pieces {
    let sign = operators.at(operator, default: operator)
    if line != "" and measure(set-line(line + " " + sign + " " + piece + " =")).width > line-width {
      lines.push(line + " " + sign)
      line = ""
    }
    line += " " + sign + " " + piece
  }
  (..lines, line).map(source => {
    let body = text(top-edge: "bounds", bottom-edge: "bounds", set-line(source))
    let excess = measure(body).width / line-width
    if excess > 1 { scale(100% / excess, reflow: true, body) } else { body }
  })
}

#let rows-of(rows) = {
  let cells(row) = grid(columns: (1fr,) * row.len(), align: center, inset: (y: 0.3em), ..row.map(prose))
  let rule = 0.5pt + ink
  rows.enumerate().map(((n, row)) => block(
    stroke: (top: if n == 0 { rule }, bottom: if n == 0 or n == rows.len() - 1 { rule }),
    text(0.92em, cells(row)),
  ))
}

// Each block becomes parts that are never split: (space above, content, stays with the next part).
#let parts-of(it) = {
  let kind = it.kind
  if kind == "formula" { return formula(it.pieces).map(line => (0.55em, line, false)) }
  if kind == "table" { return rows-of(it.rows).enumerate().map(((n, row)) => (if n == 0 { 0.6em } else { 0em }, row, n == 0)) }
  if kind == "drawing" { return ((1em, align(center, image(bytes(it.svg), format: "svg", width: 105mm, height: 125mm, fit: "contain")), false),) }
  let body = prose(it.runs)
  if kind == "title" { ((0em, text(1.2em, weight: "bold", fill: accent, body), true),) }
  else if kind == "heading" { ((1.15em, text(weight: "bold", fill: accent, body), true),) }
  else if kind == "caption" { ((0.8em, [#body:], true),) }
  else if kind == "answer" { ((0.55em, block(width: 100%, fill: rgb("#eef3fa"), radius: 4pt, inset: 0.55em, body), false),) }
  else if kind == "warning" { ((0.7em, text(fill: rgb("#8a3b00"), body), false),) }
  else {
    let lines = ((),)
    for run in it.runs {
      if run == "\n" { lines.push(()) } else { lines.last().push(run) }
    }
    lines.enumerate().map(((n, line)) => (if n == 0 { 0.65em } else { 0.5em }, prose(line), false))
  }
}

#let height-of(parts) = parts.map(((gap, body, _)) => gap.to-absolute() + measure(block(width: line-width, body)).height).sum(default: 0pt)

// A card is filled with whole steps. Only a step taller than a card is split, and then between its lines.
#let as-cards() = {
  let steps = ((),)
  for it in data.blocks {
    let opens = it.kind in ("heading", "caption") and steps.last().len() > 0 and not steps.last().last().at(2)
    if opens { steps.push(()) }
    steps.last() += parts-of(it)
  }
  let filled = 0pt
  for step in steps {
    let whole = height-of(step)
    if filled > 0pt and filled + whole > tallest and (whole <= tallest or filled > 0.7 * tallest) { pagebreak(); filled = 0pt }
    for part in step {
      if filled > 0pt and filled + height-of((part,)) > tallest { pagebreak(); filled = 0pt }
      let (gap, body, _) = part
      if filled > 0pt { v(gap) } else { filled -= gap.to-absolute() }
      block(width: 100%, body)
      filled += height-of((part,))
    }
  }
}

#let as-pages() = for it in data.blocks {
  if it.kind == "break" { pagebreak() } else {
    for (gap, body, sticky) in parts-of(it) { block(above: gap, width: 100%, sticky: sticky, breakable: false, body) }
  }
}

#context if card { as-cards() } else { as-pages() }

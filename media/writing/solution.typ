#import "formulas.typ": formula, math-of
#import "paging.typ": balanced

#let data = json(bytes(sys.inputs.data))
#let card = data.medium == "card"
#let ink = rgb("#15191e")
#let muted = rgb("#525c68")
#let accent = rgb("#1b4f8f")
#let line-width = if card { 312pt } else { 160mm }
#let card-height = 407pt
#let indent = if card { 0pt } else { 8mm }

#set text(font: "Libertinus Serif", size: if card { 15pt } else { 12pt }, lang: data.language, fill: ink)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
#show math.equation: it => { show regex("\p{Cyrillic}+"): set text(font: "Libertinus Serif"); it }
#show " %": [~%]
#set par(leading: 0.56em, spacing: 0pt)
#set block(spacing: 0pt)
#set document(title: data.title)
#set page(width: 340pt, height: auto, margin: 14pt, fill: white) if card
#set page(
  paper: "a4",
  // The wide margin is for the marker's remarks.
  margin: (left: 20mm, right: 30mm, y: 20mm),
  footer: context text(9pt, fill: muted)[#data.footer #h(1fr) #counter(page).display()],
) if not card

#let prose(runs) = runs.map(run => {
  if type(run) == str { run } else if "math" in run { box(math-of(run.math)) } else {
    super(typographic: false, size: 0.72em, run.power)
  }
}).sum(default: [])

#let split(items, at) = items.fold(((),), (groups, item) => {
  if item == at { groups.push(()) } else { groups.last().push(item) }
  groups
})

// A part is not split unless it is `breakable`. `cost` says how bad a break before it is; `sticky` forbids one after it.
// `header` is repeated above a part that starts a card.
#let part(gap, body, cost, sticky: false, header: none, breakable: false) = (
  gap: gap, body: body, cost: cost, sticky: sticky, header: header, breakable: breakable,
)

#let given(runs, listed) = {
  let (value, ..meaning) = split(runs, " — ")
  par(hanging-indent: if listed { 1em } else { 0em }, prose(value) + meaning.map(words => text(0.9em, fill: muted)[ — #prose(words)]).join())
}

#let table-parts(rows) = {
  let cells = rows.map(row => row.map(cell => text(0.92em, prose(cell))))
  let count = calc.max(..cells.map(row => row.len()))
  let widths = range(count).map(n => calc.max(..cells.map(row => measure(row.at(n, default: [])).width)) + 8pt)
  let spare = calc.min(line-width - indent - widths.sum(), count * 48pt)
  // Where the table is too wide, the columns with words give way and wrap.
  let wide = widths.filter(width => width > (line-width - indent) / count).sum(default: 1pt)
  let columns = widths.map(width => {
    if spare >= 0pt { width + spare / count } else if width > (line-width - indent) / count {
      width + spare * (width / wide)
    } else { width }
  })
  let rule = 0.5pt + ink
  if not card {
    let (first, ..rest) = cells.map(row => range(count).map(n => grid.cell(breakable: false, row.at(n, default: []))))
    let whole = grid(
      columns: columns,
      align: center + horizon,
      inset: (y: 0.38em),
      stroke: (_, y) => (top: if y == 0 { rule }, bottom: if y in (0, rest.len()) { rule }),
      grid.header(..first),
      ..rest.flatten(),
    )
    return (part(0.7em, pad(left: indent, whole), 3, breakable: rest.len() > 6),)
  }
  let bodies = cells.enumerate().map(((n, row)) => {
    let stroke = (top: if n == 0 { rule }, bottom: if n == 0 or n == cells.len() - 1 { rule })
    pad(left: indent, block(stroke: stroke, grid(columns: columns, align: center + horizon, inset: (y: 0.38em), ..row)))
  })
  bodies.enumerate().map(((n, body)) => part(
    if n == 0 { 0.7em } else { 0em },
    body,
    3,
    sticky: n in (0, 1, cells.len() - 2) and n < cells.len() - 1,
    header: if n > 0 { bodies.first() },
  ))
}

#let drawing(svg) = {
  let size = measure(image(bytes(svg), format: "svg"))
  // At this scale the drawing's letters are as large as the text's.
  let factor = calc.min(0.72, line-width / size.width, 190mm / size.height)
  align(center, image(bytes(svg), format: "svg", width: factor * size.width))
}

// One frame, unless it would leave its card no room for the heading.
#let answer-parts(lines) = {
  let framed = block(width: 100%, fill: rgb("#eef3fa"), radius: 4pt, inset: 0.6em, stack(spacing: 0.7em, ..lines))
  if card and lines.len() > 1 and measure(block(width: line-width, framed)).height > card-height - 30pt {
    lines.chunks(calc.ceil(lines.len() / 2)).map(answer-parts).join()
  } else { (part(0.6em, framed, 0),) }
}

#let parts-of(it) = {
  let kind = it.kind
  let strong(size, runs) = text(size, weight: "bold", fill: accent, prose(runs))
  let centred(body) = if card { body } else { align(center, body) }
  if kind == "formula" {
    let lines = formula(it.pieces, line-width - indent)
    lines.enumerate().map(((n, line)) => part(
      if card { 0.6em } else { 0.75em },
      pad(left: indent, line),
      if n == 0 { 0.7 } else { 5 },
      sticky: n in (0, lines.len() - 2) and lines.len() > 1,
    ))
  } else if kind == "table" { table-parts(it.rows) }
  else if kind == "drawing" { (part(1.2em, drawing(it.svg), 0),) }
  else if kind == "title" { (part(1.6em, centred(strong(if card { 1.2em } else { 1.35em }, it.runs)), 0, sticky: true),) }
  else if kind == "part" { if card { () } else { (part(1.5em, centred(strong(1.15em, it.runs)), 0, sticky: true),) } }
  else if kind == "heading" { (part(if card { 1.15em } else { 1.4em }, strong(1em, it.runs), 0, sticky: true),) }
  else if kind == "caption" { (part(0.9em, [#prose(it.runs):], 0.15, sticky: true),) }
  else if kind == "warning" { (part(0.8em, text(fill: rgb("#8a3b00"), prose(it.runs)), 3),) }
  else if kind == "answer" { answer-parts(split(it.runs, "\n").map(prose)) }
  else {
    split(it.runs, "\n").enumerate().map(((n, line)) => part(
      if n == 0 { 0.75em } else { 0.58em },
      if kind == "given" { pad(left: indent, given(line, "\n" in it.runs)) } else { prose(line) },
      0.7,
      sticky: line.len() > 0 and type(line.last()) == str and line.last().ends-with(":"),
    ))
  }
}

// The answer keeps the last step beside it, so that it never has a card or a page to itself.
#let laid-out(blocks) = {
  let parts = ()
  for it in blocks {
    if it.kind == "answer" and parts.len() > 1 { parts.at(-2).sticky = true }
    if it.kind == "given" and parts.len() > 0 { parts.at(-1).cost = 0.6 }
    parts += parts-of(it)
  }
  parts
}

#context for (n, blocks) in split(data.blocks, (kind: "break")).enumerate() {
  let parts = laid-out(blocks)
  if n > 0 { pagebreak(weak: true) }
  if card {
    balanced(parts, line-width, card-height).map(parts => parts.first().header + parts.map(it => block(above: it.gap, width: 100%, it.body)).join()).join(pagebreak())
  } else {
    for it in parts { block(above: it.gap, width: 100%, sticky: it.sticky and not it.breakable, breakable: it.breakable, it.body) }
  }
}

// Splits parts into cards: few of them, evenly filled, and broken where a break costs least.
#let balanced(parts, width, tallest) = {
  let gaps = parts.map(it => it.gap.to-absolute())
  let heights = parts.map(it => measure(block(width: width, it.body)).height)
  let headers = parts.map(it => if it.header == none { 0pt } else { measure(block(width: width, it.header)).height })
  // best.at(n) is the least cost of setting the first n parts, and where the last of their cards starts.
  let best = ((0, 0),)
  for end in range(1, parts.len() + 1) {
    let found = none
    let filled = 0pt
    for start in range(end - 1, -1, step: -1) {
      filled += heights.at(start)
      if filled + headers.at(start) > tallest and found != none { break }
      let split = if start == 0 { 0 } else if parts.at(start - 1).sticky { 20 } else { parts.at(start).cost }
      let cost = best.at(start).first() + 1 + split + calc.pow(1 - filled / tallest, 2)
      if found == none or cost < found.first() { found = (cost, start) }
      filled += gaps.at(start)
    }
    best.push(found)
  }
  let cards = ()
  let end = parts.len()
  while end > 0 {
    let start = best.at(end).last()
    cards.insert(0, parts.slice(start, end))
    end = start
  }
  cards
}

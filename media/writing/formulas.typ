#let scope = (
  tight: math.class("normal", $#h(0.1em) dot.op #h(0.1em)$),
  decimal: math.class("normal", sym.comma),
)
// The source is markup of our own making, in which all text is quoted.
#let math-of(source) = eval(source, mode: "math", scope: scope)

#let operators = ("": "", "−": "-", "·": "tight", "/": "slash")

// A line breaks only at an operator, which is repeated on the next line, as Russian textbooks do.
#let formula(pieces, width) = {
  let set-line(source) = box(math-of("display(" + source + ")"))
  let lines = ()
  let line = ""
  for (n, (operator, piece)) in pieces.enumerate() {
    let sign = operators.at(operator, default: operator)
    // Shrinking a line a little is better than leaving the symbol or the result on a line of its own.
    let (ending, room) = if n == pieces.len() - 1 { ("", 1.06 * width) } else { (" =", width) }
    if n == 1 { room = 1.12 * width }
    if line != "" and measure(set-line(line + " " + sign + " " + piece + ending)).width > room {
      lines.push(line + " " + sign)
      line = ""
      // At the start of a line it would be spaced as a unary sign.
      if sign in ("+", "-") { sign += " med" }
    }
    line += " " + sign + " " + piece
  }
  (..lines, line).map(source => {
    let body = text(top-edge: "bounds", bottom-edge: "bounds", set-line(source))
    let natural = measure(body).width
    if natural > width { scale(100% * (width / natural), reflow: true, box(width: natural, body)) } else { body }
  })
}

// The layout of every document. Its content comes from pdf.py as strings, which Typst never reads as markup.
#let doc = json(bytes(sys.inputs.page))
#let words = doc.words

#let ink = rgb("#1b2530")
#let accent = rgb("#14496b")
#let muted = rgb("#5d6a77")
#let tint = rgb("#eef3f7")
#let warning = rgb("#b3261e")
#let hairline = 0.4pt + rgb("#c9d2db")

// A long run of letters, which could overflow its column, may break after any of them.
#let long-run = regex("[^\\s/-]{25}")
#let wrapped(string) = if string.contains(long-run) {
  string.split(" ").map(word => if word.contains(long-run) { word.clusters().join(box()) } else { word }).join(" ")
} else { string }

#let small(body) = text(size: 7pt, weight: "regular", fill: muted, body)
#let english(body) = small(text(lang: "en", body))
#let differs(label) = label.en != label.local
#let beside(label) = { label.local; if differs(label) { " "; english("/ " + label.en) } }
#let stacked(label) = { wrapped(label.local); if differs(label) { linebreak(); english(wrapped(label.en)) } }
#let caption(label) = text(size: 8pt, weight: "semibold", fill: accent, beside(label))
#let digits(string) = box(text(size: calc.min(1, 20 / calc.max(1, string.clusters().len())) * 1em, string))
#let facts(items) = grid(
  columns: (auto, 1fr), column-gutter: 8pt, row-gutter: 5.5pt,
  ..items.map(fact => (
    beside(fact.label),
    {
      text(weight: "medium", wrapped(fact.value))
      if fact.english != "" { linebreak(); english(wrapped(fact.english)) }
    },
  )).flatten(),
)

#let (seller, buyer) = doc.parties
#let name = doc.type.local + " " + if doc.is_draft { "(" + lower(words.draft.local) + ")" } else { doc.number }
#let (year, month, day) = doc.issued

#set document(title: name, author: seller.name, date: datetime(year: year, month: month, day: day))
#set text(
  font: ("Fira Sans", "Libertinus Serif", "DejaVu Sans Mono"), size: 8.5pt, fill: ink, lang: doc.language,
  number-width: "tabular", ligatures: false, overhang: false, hyphenate: false,
)
#set par(leading: 4pt, spacing: 6pt)
#set page(
  paper: "a4",
  margin: (x: 17mm, top: 18mm, bottom: 20mm),
  background: {
    place(top, rect(width: 100%, height: 4mm, fill: if doc.is_draft { warning } else { accent }))
  },
  foreground: if doc.is_draft {
    rotate(-35deg, text(size: 84pt, weight: "bold", fill: warning.transparentize(90%), upper(words.draft.local)))
  },
  footer: context {
    line(length: 100%, stroke: hairline)
    small(grid(
      columns: (1fr, auto), column-gutter: 12pt, align: (left, right),
      { words.annex.local; linebreak(); english(words.annex.en) },
      { name; linebreak(); beside(words.page); " "; counter(page).display("1 / 1", both: true) },
    ))
  },
)

#grid(
  columns: (1fr, auto), column-gutter: 24pt, align: (left, right),
  {
    text(size: 20pt, weight: "semibold", fill: accent, doc.type.local)
    block(above: 7pt, text(size: 11pt, fill: muted, lang: "en", doc.type.en))
  },
  if doc.is_draft {
    text(size: 16pt, weight: "semibold", fill: warning, upper(words.draft.local))
    block(above: 7pt, text(size: 11pt, fill: warning, upper(words.draft.en)))
  } else {
    caption(words.number)
    block(above: 7pt, text(size: 16pt, weight: "semibold", doc.number))
  },
)
#if doc.is_draft {
  block(above: 12pt, width: 100%, inset: 8pt, stroke: 0.8pt + warning, radius: 2pt, text(
    fill: warning, weight: "medium", stacked(words.draft_notice),
  ))
}

#block(above: 22pt, grid(
  columns: (1fr, 1fr), column-gutter: 22pt,
  ..doc.parties.map(party => {
    caption(party.role)
    block(above: 4pt, below: 8pt, line(length: 100%, stroke: 0.6pt + accent))
    par(text(size: 11pt, weight: "semibold", wrapped(party.name)))
    par(party.address.map(wrapped).join(linebreak()))
    block(above: 9pt, facts(party.facts))
  }),
))

#block(above: 18pt, width: 100%, fill: tint, inset: 10pt, radius: 2pt, {
  grid(
    columns: (auto,) * doc.dates.len(), column-gutter: 1fr,
    ..doc.dates.map(fact => {
      text(size: 8pt, stacked(fact.label))
      block(above: 7pt, text(size: 10pt, weight: "semibold", fact.value))
    }),
  )
  if doc.references.len() > 0 {
    block(above: 9pt, below: 9pt, line(length: 100%, stroke: hairline))
    facts(doc.references)
  }
})

#let money(value) = digits(value + " " + doc.currency)
#block(above: 18pt, below: 8pt, sticky: true, grid(
  columns: (1fr, auto, auto), column-gutter: (22pt, 10pt), align: (left, right, right + horizon),
  {
    text(size: 12pt, weight: "semibold", wrapped(doc.title.local))
    if differs(doc.title) { block(above: 5pt, text(size: 9pt, fill: muted, lang: "en", wrapped(doc.title.en))) }
  },
  grid.cell(align: right + horizon, text(size: 8pt, stacked(doc.total.label))),
  text(size: 15pt, weight: "semibold", fill: accent, money(doc.total.value)),
))

#let settlement = grid(
  columns: (1fr, 1fr), column-gutter: 22pt, align: left,
  pad(top: 5.5pt, {
    caption(doc.payment_heading)
    for fact in doc.payment { block(above: 7pt, facts((fact,))) }
    if doc.vat_ground != none {
      block(above: 14pt, caption(doc.vat_ground.label))
      par(wrapped(doc.vat_ground.value))
    }
  }),
  grid(
    columns: (1fr, auto), align: (left + horizon, right + horizon), inset: (x: 5pt, y: 5.5pt),
    ..doc.subtotals.map(fact => (beside(fact.label), money(fact.value))).flatten(),
    ..(
      { text(size: 10pt, weight: "semibold", doc.total.label.local); linebreak(); text(size: 7pt, doc.total.label.en) },
      text(size: 13pt, weight: "semibold", money(doc.total.value)),
    ).map(body => grid.cell(fill: accent, inset: (x: 5pt, y: 8pt), text(fill: white, body))),
  ),
)

#let priced(label) = (local: label.local, en: label.en + ", " + doc.currency)
#let over(number, remark) = { digits(number); if remark != "" { linebreak(); small(digits(remark)) } }
#let headings = (
  (local: "#", en: "#"), words.description, words.quantity, words.unit, priced(words.unit_price), priced(words.amount),
)
// An empty last column ties the last line to the totals, so that they never stand alone on a page.
#let tie(rows) = table.cell(rowspan: rows, inset: 0pt, stroke: none, breakable: false, none)
#{
  set table.cell(breakable: false)
  table(
    columns: (auto, 1fr, auto, auto, auto, auto, 0pt),
    align: (right, left, right, left, right, right, left),
    inset: (x: 5pt, y: 5.5pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.8pt + accent } else { hairline }),
    table.header(..headings.map(label => text(size: 8pt, weight: "semibold", fill: accent, stacked(label))), tie(1)),
    ..doc.rows.enumerate(start: 1).map(((number, row)) => (
      text(fill: muted, str(number)),
      { stacked(row.description); linebreak(); text(size: 6.2pt, fill: muted, wrapped(row.basis)) },
      digits(row.quantity),
      stacked(row.unit),
      over(row.unit_price, row.price_with_vat),
      text(weight: "medium", over(row.amount, row.amount_with_vat)),
      tie(if number == doc.rows.len() { 2 } else { 1 }),
    )).flatten(),
    table.cell(colspan: 6, inset: (x: 0pt, top: 10pt, bottom: 0pt), stroke: (bottom: none), settlement),
  )
}

#if doc.remarks.len() > 0 {
  block(above: 18pt, below: 8pt, sticky: true, caption(words.remarks))
  for remark in doc.remarks { block(below: 7pt, text(size: 8pt, stacked(remark))) }
}

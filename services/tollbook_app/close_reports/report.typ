// The layout of a close report. Its content comes from forms.py as strings, which Typst never reads as markup.
#let report = json(bytes(sys.inputs.page))
#let (year, month, day) = report.day
#let accent = rgb("#14496b")
#let muted = rgb("#5d6a77")
#let hairline = 0.4pt + rgb("#c9d2db")

// A long run of letters, which could overflow its column, may break after any of them.
#let wrapped(string) = string.replace(regex("\\S{30,}"), found => found.text.clusters().join("\u{200b}"))

#set document(title: report.title, date: datetime(year: year, month: month, day: day))
#set text(
  font: ("Fira Sans", "Libertinus Serif", "DejaVu Sans Mono"), size: 8.5pt, fill: rgb("#1b2530"),
  number-width: "tabular", ligatures: false, overhang: false, hyphenate: false,
)
#set par(leading: 4pt, spacing: 6pt)
#set page(paper: "a4", margin: (x: 16mm, y: 20mm), footer: context text(size: 7pt, fill: muted, {
  report.title + " · " + report.request
  h(1fr)
  counter(page).display("1 / 1", both: true)
}))
#show heading: set text(size: 11pt, weight: "semibold", fill: accent)
#show heading: set block(above: 18pt, below: 7pt)

#text(size: 18pt, weight: "semibold", fill: accent, report.title)
#v(4pt)
#grid(
  columns: (auto, 1fr), column-gutter: 12pt, row-gutter: 5.5pt,
  ..report.particulars.map(((label, value)) => (text(fill: muted, label), value)).flatten(),
)

#for section in report.sections {
  heading(section.title)
  if section.rows != () {
    let cells(row) = row.enumerate().map(((n, cell)) => if n < section.words { wrapped(cell) } else { box(cell) })
    set text(size: 8pt)
    table(
      columns: (1fr,) + (auto,) * (section.header.len() - 1),
      align: (x, _) => if x < section.words { left } else { right },
      stroke: (bottom: hairline, rest: none), inset: (x: 4pt, y: 4.5pt),
      fill: (_, y) => if y == 0 { rgb("#eef3f7") },
      table.header(..section.header.map(cell => text(weight: "semibold", cell))),
      ..section.rows.map(cells).flatten(),
      ..section.totals.map(cells).flatten().map(cell => text(weight: "semibold", cell)),
    )
  }
  for (first, ..lines) in section.items {
    block(below: 9pt, {
      if first != "" { block(sticky: true, below: 4pt, text(weight: "semibold", wrapped(first))) }
      for line in lines { block(spacing: 4pt, wrapped(line)) }
    })
  }
  if section.note != "" { block(text(fill: muted, section.note)) }
}

#v(34pt)
#block(breakable: false, grid(
  columns: (2fr, 1fr, 2fr), column-gutter: 16pt, stroke: (top: hairline), inset: (top: 4pt),
  ..("Reviewed by", "Date", "Signature").map(label => text(fill: muted, label)),
))

# The words of the e-mail that carries a document. The translations are model-made.
en:
  day: "%Y-%m-%d"
  decimal: "."
  invoice: Invoice
  debit_note: Debit note
  credit_note: Credit note
  subject: "{title} {number} from {seller}"
  opening: "Hello,\n\nAttached, as PDF and XML: {title} {number} of {issued}."
  particulars: "Buyer: {buyer}\nAccount: {account}\nPeriod: {period}"
  to_pay: "Total to pay: {amount}\nDue date: {due}\nIBAN: {iban}"
  set_off: "Your credit is set against it. Left to pay: {left}"
  reference: "Payment reference: {reference}"
  in_your_favour: "Total in your favour: {amount}"
  self_billed: "We have written it in your name (self-billing).\nSupplier: {buyer}\nPeriod: {period}"
  taken_back: "It lowers what we owe you by {amount}."
  corrects: "It corrects invoice {corrects}."
  replaces: "It replaces {replaces}, which is annulled."
  interest_note: Interest note
  reminder: Payment reminder
  demand_opening: "Hello,\n\nAttached, as PDF: {title} {number} of {issued}."
  demand_particulars: "Buyer: {buyer}\nAccount: {account}"
  text: "{text}"
  reverses: "It reverses interest note {reverses}."
  overdue: "Total overdue: {amount}\nIBAN: {iban}"
  closing: "Kind regards,\n{seller}"
bg:
  day: "%d.%m.%Y"
  decimal: ","
  invoice: Фактура
  debit_note: Дебитно известие
  credit_note: Кредитно известие
  subject: "{title} № {number} от {seller}"
  opening: "Здравейте,\n\nПрилагаме във формати PDF и XML: {title} № {number} от {issued} г."
  particulars: "Получател: {buyer}\nКлиентски номер: {account}\nОтчетен период: {period}"
  to_pay: "Сума за плащане: {amount}\nСрок за плащане: {due} г.\nIBAN: {iban}"
  set_off: "Салдото във Ваша полза се прихваща. Остават за плащане: {left}"
  reference: "Основание за плащане: {reference}"
  in_your_favour: "Сума във Ваша полза: {amount}"
  self_billed: "Издадохме документа от Ваше име (самофактуриране).\nДоставчик: {buyer}\nОтчетен период: {period}"
  taken_back: "Дължимото на Вас се намалява с {amount}."
  corrects: "Документът е към фактура № {corrects}."
  replaces: "Документът заменя анулирания № {replaces}."
  interest_note: Лихвен лист
  reminder: Напомняне за плащане
  demand_opening: "Здравейте,\n\nПрилагаме във формат PDF: {title} № {number} от {issued} г."
  demand_particulars: "Получател: {buyer}\nКлиентски номер: {account}"
  text: "{text}"
  reverses: "Документът сторнира лихвен лист № {reverses}."
  overdue: "Просрочена сума: {amount}\nIBAN: {iban}"
  closing: "С уважение,\n{seller}"
ro:
  day: "%d.%m.%Y"
  decimal: ","
  invoice: Factura
  debit_note: Factura de corecție
  credit_note: Factura storno
  subject: "{title} {number} de la {seller}"
  opening: "Bună ziua,\n\nVă transmitem atașat, în format PDF și XML: {title} {number} din {issued}."
  particulars: "Cumpărător: {buyer}\nCod client: {account}\nPerioada de facturare: {period}"
  to_pay: "Total de plată: {amount}\nData scadenței: {due}\nIBAN: {iban}"
  set_off: "Soldul în favoarea dvs. se compensează. Rest de plată: {left}"
  reference: "Referința plății: {reference}"
  in_your_favour: "Total în favoarea dvs.: {amount}"
  self_billed: "Am emis documentul în numele dvs. (autofactură).\nFurnizor: {buyer}\nPerioada: {period}"
  taken_back: "Suma pe care v-o datorăm scade cu {amount}."
  corrects: "Corectează factura {corrects}."
  replaces: "Înlocuiește factura anulată {replaces}."
  interest_note: Nota de dobânzi
  reminder: Notificarea de plată
  demand_opening: "Bună ziua,\n\nVă transmitem atașat, în format PDF: {title} {number} din {issued}."
  demand_particulars: "Cumpărător: {buyer}\nCod client: {account}"
  text: "{text}"
  reverses: "Stornează nota de dobânzi {reverses}."
  overdue: "Total restant: {amount}\nIBAN: {iban}"
  closing: "Cu stimă,\n{seller}"
lt:
  day: "%Y-%m-%d"
  decimal: ","
  invoice: PVM sąskaita faktūra
  debit_note: Debetinė PVM sąskaita faktūra
  credit_note: Kreditinė PVM sąskaita faktūra
  subject: "{title} {number}, {seller}"
  opening: "Laba diena,\n\nPDF ir XML formatais pridedama {issued} {title} {number}."
  particulars: "Pirkėjas: {buyer}\nKliento kodas: {account}\nAtaskaitinis laikotarpis: {period}"
  to_pay: "Iš viso mokėti: {amount}\nApmokėti iki: {due}\nIBAN: {iban}"
  set_off: "Jūsų permoka įskaitoma. Liko mokėti: {left}"
  reference: "Mokėjimo paskirtis: {reference}"
  in_your_favour: "Iš viso Jūsų naudai: {amount}"
  self_billed: "Dokumentą išrašėme Jūsų vardu (sąskaitų faktūrų išsirašymas).\nTiekėjas: {buyer}\nLaikotarpis: {period}"
  taken_back: "Jums mokėtina suma mažėja {amount}."
  corrects: "Ja tikslinama sąskaita {corrects}."
  replaces: "Ji pakeičia anuliuotą sąskaitą {replaces}."
  interest_note: Palūkanų pažyma
  reminder: Priminimas apmokėti
  demand_opening: "Laba diena,\n\nPDF formatu pridedame: {title} {number} ({issued})."
  demand_particulars: "Pirkėjas: {buyer}\nKliento kodas: {account}"
  text: "{text}"
  reverses: "Ja atšaukiama palūkanų pažyma {reverses}."
  overdue: "Iš viso pradelsta: {amount}\nIBAN: {iban}"
  closing: "Pagarbiai\n{seller}"

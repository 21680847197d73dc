# The fixed words of a document. The translations are model-made.
dates: {en: "%Y-%m-%d", bg: "%d.%m.%Y", ro: "%d.%m.%Y", lt: "%Y-%m-%d"}

words:
  invoice: {en: Invoice, bg: Фактура, ro: Factură, lt: PVM sąskaita faktūra}
  debit_note: {en: Debit note, bg: Дебитно известие, ro: Factură de corecție, lt: Debetinė PVM sąskaita faktūra}
  credit_note: {en: Credit note, bg: Кредитно известие, ro: Factură storno, lt: Kreditinė PVM sąskaita faktūra}
  number: {en: "No.", bg: №, ro: Seria și nr., lt: Serija ir Nr.}
  draft: {en: Draft, bg: Чернова, ro: Ciornă, lt: Juodraštis}
  draft_notice:
    en: "Draft: not a tax document. Do not pay."
    bg: "Чернова: не е данъчен документ и не подлежи на плащане."
    ro: "Ciornă: nu este document fiscal și nu se plătește."
    lt: "Juodraštis: tai nėra apskaitos dokumentas, mokėti nereikia."
  annulled: {en: Annulled, bg: Анулирано, ro: Anulată, lt: Anuliuota}
  annulled_notice:
    en: "Annulled, and replaced by another document. Do not pay."
    bg: "Документът е анулиран и заменен с друг. Не подлежи на плащане."
    ro: "Factura este anulată și înlocuită cu alta. Nu se plătește."
    lt: "Sąskaita anuliuota ir pakeista kita, mokėti nereikia."
  seller: {en: Seller, bg: Доставчик, ro: Furnizor, lt: Pardavėjas}
  buyer: {en: Buyer, bg: Получател, ro: Cumpărător, lt: Pirkėjas}
  vat_id: {en: VAT id, bg: ИН по ДДС, ro: Cod TVA, lt: PVM mokėtojo kodas}
  company_id: {en: Company id, bg: ЕИК, ro: CUI, lt: Įmonės kodas}
  foreign_company_id: {en: Company id, bg: Рег. номер, ro: Nr. înregistrare, lt: Įmonės kodas}
  phone: {en: Phone, bg: Телефон, ro: Telefon, lt: Telefonas}
  email: {en: E-mail, bg: Ел. поща, ro: E-mail, lt: El. paštas}
  buyer_reference: {en: Your reference, bg: Ваш номер, ro: Referința dvs., lt: Jūsų nuoroda}
  supply_address: {en: Supply address, bg: Адрес на обекта, ro: Loc de consum, lt: Objekto adresas}
  account: {en: Account, bg: Клиентски номер, ro: Cod client, lt: Kliento kodas}
  issue_date: {en: Issue date, bg: Дата на издаване, ro: Data emiterii, lt: Išrašymo data}
  tax_event_date: {en: Tax event date, bg: Дата на данъчното събитие, ro: Data faptului generator, lt: Tiekimo data}
  period: {en: Period, bg: Отчетен период, ro: Perioada de facturare, lt: Ataskaitinis laikotarpis}
  due_date: {en: Due date, bg: Срок за плащане, ro: Data scadenței, lt: Apmokėti iki}
  corrects: {en: Corrects invoice, bg: Към фактура, ro: Corectează factura, lt: Tikslinama sąskaita}
  replaces: {en: Replaces annulled, bg: Заменя анулиран документ, ro: Înlocuiește factura anulată, lt: Pakeičia anuliuotą sąskaitą}
  reason: {en: Reason, bg: Основание, ro: Motiv, lt: Priežastis}
  description: {en: Description, bg: Наименование, ro: Denumire, lt: Pavadinimas}
  quantity: {en: Quantity, bg: Количество, ro: Cantitate, lt: Kiekis}
  unit: {en: Unit, bg: Мярка, ro: U.M., lt: Mato vnt.}
  unit_price: {en: Net price, bg: Цена без ДДС, ro: Preț fără TVA, lt: Kaina be PVM}
  amount: {en: Net amount, bg: Стойност, ro: Valoare, lt: Suma be PVM}
  tariff: {en: tariff from, bg: тарифа от, ro: tarif din, lt: kainos nuo}
  with_vat: {en: with VAT, bg: с ДДС, ro: cu TVA, lt: su PVM}
  vat_correction: {en: Correction of VAT, bg: Корекция на ДДС, ro: Corecție de TVA, lt: PVM patikslinimas}
  net: {en: Net total, bg: Данъчна основа, ro: Baza de impozitare, lt: Apmokestinamoji vertė}
  vat: {en: VAT, bg: ДДС, ro: TVA, lt: PVM}
  to_pay: {en: Total to pay, bg: Сума за плащане, ro: Total de plată, lt: Iš viso mokėti}
  in_your_favour: {en: Total in your favour, bg: Сума във Ваша полза, ro: Total în favoarea dvs., lt: Iš viso Jūsų naudai}
  zero_rated: {en: Zero rate of VAT, bg: Нулева ставка на ДДС, ro: Scutit de TVA cu drept de deducere, lt: 0 proc. PVM tarifas}
  reverse_charge: {en: Reverse charge, bg: Обратно начисляване, ro: Taxare inversă, lt: Atvirkštinis apmokestinimas}
  exempt: {en: Exempt from VAT, bg: Освободена доставка, ro: Scutit de TVA, lt: PVM neapmokestinama}
  outside_scope: {en: Not subject to VAT, bg: Не се начислява ДДС, ro: În afara sferei TVA, lt: Ne PVM objektas}
  pay_by_transfer: {en: Pay by bank transfer, bg: Плащане по банков път, ro: Plata prin transfer bancar, lt: Mokėjimas banko pavedimu}
  bank_account: {en: Seller's bank account, bg: Банкова сметка на доставчика, ro: Contul furnizorului, lt: Pardavėjo banko sąskaita}
  payment_reference: {en: Reference, bg: Основание за плащане, ro: Referința plății, lt: Mokėjimo paskirtis}
  scan: {en: Scan to pay, bg: Сканирайте и платете, ro: Scanați și plătiți, lt: Nuskaitykite ir mokėkite}
  brought_forward: {en: Brought forward, bg: Старо салдо, ro: Sold anterior, lt: Ankstesnis likutis}
  carried_forward: {en: New balance, bg: Ново салдо, ro: Sold nou, lt: Naujas likutis}
  balance:
    en: "Balance brought forward: {before} {currency}; with this document: {after} {currency}."
    bg: "Старо салдо: {before} {currency}; с този документ: {after} {currency}."
    ro: "Sold anterior: {before} {currency}; cu acest document: {after} {currency}."
    lt: "Ankstesnis likutis: {before} {currency}; su šiuo dokumentu: {after} {currency}."
  balance_explained:
    en: "The balance has all earlier documents and payments, also today's. A minus is in your favour."
    bg: "Салдото включва всички предишни документи и плащания, също и днешните. Минусът е във Ваша полза."
    ro: "Soldul cuprinde toate documentele și plățile anterioare, inclusiv de azi. Minusul este în favoarea dvs."
    lt: "Likutis apima visus ankstesnius dokumentus ir mokėjimus, taip pat šios dienos. Minusas yra Jūsų naudai."
  payments_follow:
    en: What you paid on the annulled document counts towards this one.
    bg: Платеното по анулирания документ се отнася към този.
    ro: Plățile pentru factura anulată se iau în calcul la aceasta.
    lt: Tai, ką sumokėjote pagal anuliuotą sąskaitą, įskaitoma į šią.
  set_off:
    en: "{amount} {currency} of your credit is set against this document. Left to pay: {left} {currency}."
    bg: "{amount} {currency} от салдото във Ваша полза се прихващат от този документ. Остават за плащане {left} {currency}."
    ro: "{amount} {currency} din soldul în favoarea dvs. se compensează cu acest document. Rest de plată: {left} {currency}."
    lt: "{amount} {currency} Jūsų permokos įskaitoma į šį dokumentą. Liko mokėti {left} {currency}."
  stands_for: {en: Stands for, bg: Равностойност, ro: Echivalent, lt: Atitinka}
  rated_in:
    en: "The month was priced in {currency}, and this document stands for net {net}, VAT {vat}, total {gross} {currency}. Each line is converted at {rate} {currency} to 1 EUR. Any price in the text is in {currency}."
    bg: "Месецът е остойностен в {currency}. Този документ отговаря на данъчна основа {net}, ДДС {vat}, общо {gross} {currency}. Всеки ред е превалутиран по курс {rate} {currency} за 1 EUR. Цените в пояснителния текст са в {currency}."
    ro: "Luna a fost calculată în {currency}. Acest document corespunde la baza {net}, TVA {vat}, total {gross} {currency}. Fiecare poziție este convertită la cursul de {rate} {currency} pentru 1 EUR. Prețurile din text sunt în {currency}."
    lt: "Mėnuo įkainotas {currency}. Šis dokumentas atitinka: be PVM {net}, PVM {vat}, iš viso {gross} {currency}. Kiekviena eilutė perskaičiuota kursu {rate} {currency} už 1 EUR. Tekste nurodytos kainos yra {currency}."
  money_back: {en: How you get it, bg: Как получавате сумата, ro: Cum primiți suma, lt: Kaip gausite šią sumą}
  credited:
    en: "{amount} {currency} is taken off invoice {invoice}. If you have paid that already, it is set against your other invoices, oldest first, or your next one. You may ask for a refund of what is left."
    bg: "{amount} {currency} се приспадат от фактура {invoice}. Ако вече сте я платили, сумата се прихваща от другите Ви фактури, като се започне от най-старата, или от следващата. Може да поискате остатъкът да Ви бъде върнат."
    ro: "{amount} {currency} se scad din factura {invoice}. Dacă ați plătit-o deja, suma se compensează cu celelalte facturi, începând cu cea mai veche, sau cu următoarea. Puteți cere restituirea restului."
    lt: "Sąskaitos {invoice} suma mažinama {amount} {currency}. Jei ją jau apmokėjote, suma įskaitoma į kitas Jūsų sąskaitas, pradedant seniausia, arba į būsimą. Likutį galite prašyti grąžinti."
  owed_to_you:
    en: "The seller owes you {amount} {currency}. It is set against your invoices, oldest first. You may ask for a refund of what is left."
    bg: "Доставчикът Ви дължи {amount} {currency}. Сумата се прихваща от фактурите Ви, като се започне от най-старата. Може да поискате остатъкът да Ви бъде върнат."
    ro: "Furnizorul vă datorează {amount} {currency}. Suma se compensează cu facturile dvs., începând cu cea mai veche. Puteți cere restituirea restului."
    lt: "Pardavėjas Jums skolingas {amount} {currency}. Suma įskaitoma į Jūsų sąskaitas, pradedant seniausia. Likutį galite prašyti grąžinti."
  changes: {en: "What has changed, without VAT", bg: "Какво се променя, без ДДС", ro: "Ce s-a modificat, fără TVA", lt: "Kas pasikeitė, be PVM"}
  changes_with_vat: {en: "What has changed, with VAT", bg: "Какво се променя, с ДДС", ro: "Ce s-a modificat, cu TVA", lt: "Kas pasikeitė, su PVM"}
  before: {en: Billed so far, bg: Фактурирано досега, ro: Facturat până acum, lt: Buvo}
  after: {en: Should be, bg: След корекцията, ro: După corecție, lt: Turi būti}
  difference: {en: Difference, bg: Разлика, ro: Diferență, lt: Skirtumas}
  month_total: {en: Whole bill with VAT, bg: Цялата сметка с ДДС, ro: Total cu TVA, lt: Visa suma su PVM}
  readings: {en: Meter readings, bg: Показания, ro: Indexuri, lt: Skaitiklių rodmenys}
  meter: {en: Meter, bg: Измервателен уред №, ro: Contor, lt: Skaitiklis}
  opening: {en: Earlier reading, bg: Старо показание, ro: Index vechi, lt: Rodmuo nuo}
  closing: {en: Later reading, bg: Ново показание, ro: Index nou, lt: Rodmuo iki}
  use: {en: Use, bg: Потребление, ro: Consum, lt: Suvartota}
  read: {en: read, bg: отчетено, ro: citit, lt: faktinis}
  estimated: {en: estimated, bg: прогнозно, ro: estimat, lt: apskaičiuotas}
  workings: {en: How it is worked out, bg: Как е изчислено, ro: Mod de calcul, lt: Kaip apskaičiuota}
  remarks: {en: Remarks, bg: Забележки, ro: Mențiuni, lt: Pastabos}
  prices_include_vat:
    en: The tariff's prices include VAT. Net amounts are derived from them, and rounded so that they add up to the net total.
    bg: Цените по тарифата включват ДДС. Стойностите без ДДС са изчислени от тях и са закръглени така, че сборът им да е равен на данъчната основа.
    ro: Prețurile din tarif includ TVA. Valorile fără TVA sunt calculate din ele și rotunjite astfel încât suma lor să fie egală cu baza de impozitare.
    lt: Tarifo kainos nurodytos su PVM. Sumos be PVM apskaičiuotos iš jų ir suapvalintos taip, kad sudarytų apmokestinamąją vertę.
  annex:
    en: The CSV annex lists the records behind each line.
    bg: Данните за всеки ред са в приложението (CSV).
    ro: Datele fiecărei poziții se află în anexa CSV.
    lt: Kiekvienos eilutės duomenys pateikti CSV priede.
  page: {en: Page, bg: Стр., ro: Pagina, lt: Lapas}

# What a self-billed document says instead. It is written by the buyer, and read by the supplier.
self_billed:
  invoice: {en: "Invoice, self-billing", bg: "Фактура, самофактуриране"}
  debit_note: {en: "Debit note, self-billing", bg: "Дебитно известие, самофактуриране"}
  credit_note: {en: "Credit note, self-billing", bg: "Кредитно известие, самофактуриране"}
  to_pay: {en: Payable to you, bg: Дължимо на Вас}
  in_your_favour: {en: Total taken back, bg: Общо намаление}
  pay_by_transfer: {en: We pay it to your bank account, bg: Плащаме по Вашата банкова сметка}
  money_back: {en: How it is settled, bg: Как се урежда сумата}
  credited:
    en: "{amount} {currency} is taken off invoice {invoice}. If that is paid already, the amount is set off against the supplier's next invoices."
    bg: "{amount} {currency} се приспадат от фактура {invoice}. Ако тя вече е платена, сумата се прихваща от следващите фактури на доставчика."
  prices_include_vat:
    en: The percentage gives the amount with VAT. Net amounts are derived from it.
    bg: Процентът дава сумата с ДДС. Стойностите без ДДС са изчислени от нея.

collective:
  title: {en: Collective bill, bg: Обща сметка}
  buyer: {en: Authorised agent, bg: Упълномощено лице}
  subject: {en: Substation, bg: Абонатна станция}
  invoices: {en: The consumers' invoices, bg: Фактури на потребителите}
  invoiced: {en: With notes, bg: Сума с известията}
  open: {en: Left to pay, bg: Остава за плащане}
  no_tax_document: {en: This is not a tax document., bg: Това не е данъчен документ.}
  in_one_sum:
    en: Pay the total in one sum, with this reference. If you have not collected all of it, tell us who has not paid.
    bg: Платете общата сума с един превод и с това основание. Ако не сте я събрали изцяло, съобщете ни кой не е платил.

# A unit's code in UN/ECE Recommendation 20 where it has one, and its local name where that differs.
units:
  train-km: {code: KMT, bg: влак-км, ro: tren-km, lt: traukinio km}
  gross tonne-km: {code: TKM, bg: бруто тон-км, ro: tonă brută-km, lt: bruto tonos km}
  month: {code: MON, bg: месец, ro: lună, lt: mėn.}
  item: {code: C62, bg: бр., ro: buc., lt: vnt.}
  kWh: {code: KWH}
  MWh: {code: MWH}
  kvarh: {code: K3}
  t: {code: TNE, bg: т}
  m³: {code: MTQ}
  Nm3: {code: MTQ} # measured at 20 °C, whereas the code NM3 means 0 °C
  MWh/day: {lt: MWh/parą}
  MWh/day/month: {lt: MWh/parą/mėn.}
  MWh/day/quarter: {lt: MWh/parą/ketv.}
  MWh/day/year: {lt: MWh/parą/m.}

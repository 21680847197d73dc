# The fixed words of interest notes and reminders, beside those of wording.yaml. The translations are model-made.
interest_note: {en: Interest note, bg: Лихвен лист, ro: Notă de dobânzi, lt: Palūkanų pažyma}
interest_reversal: {en: Interest reversed, bg: Сторно на лихвен лист, ro: Stornare de dobânzi, lt: Palūkanų atšaukimas}
reminder: {en: Payment reminder, bg: Напомняне за плащане, ro: Notificare de plată, lt: Priminimas apmokėti}
late_interest: {en: Interest on late payment, bg: Лихва за забава, ro: Dobândă penalizatoare, lt: Palūkanos už vėlavimą}
open_items: {en: Open items, bg: Неплатени документи, ro: Documente neachitate, lt: Neapmokėti dokumentai}
through: {en: Interest up to and including, bg: Лихва до (включително), ro: Dobândă până la (inclusiv), lt: Palūkanos iki (imtinai)}
step: {en: Step, bg: Степен, ro: Etapa, lt: Etapas}
reverses: {en: Reverses interest note, bg: Сторнира лихвен лист, ro: Stornează nota de dobânzi, lt: Atšaukiama palūkanų pažyma}
document: {en: Document, bg: Документ, ro: Document, lt: Dokumentas}
days_of_delay: {en: Days of delay, bg: Период на забава, ro: Perioada de întârziere, lt: Vėlavimo laikotarpis}
days: {en: Days, bg: Дни, ro: Zile, lt: Dienos}
overdue: {en: Overdue, bg: Просрочена сума, ro: Sumă restantă, lt: Pradelsta suma}
yearly_rate: {en: Yearly rate, bg: Годишна лихва, ro: Rata anuală, lt: Metinė norma}
interest: {en: Interest, bg: Лихва, ro: Dobândă, lt: Palūkanos}
in_euro: {en: Converted to euro, bg: Превалутирано в евро, ro: Convertit în euro, lt: Perskaičiuota eurais}
never_overdue: {en: No day was overdue, bg: Няма дни на забава, ro: Nicio zi de întârziere, lt: Vėluota nebuvo}
charged: {en: Less charged before, bg: Начислена по-рано, ro: Calculată anterior, lt: Priskaičiuota anksčiau}
waived: {en: Less waived, bg: Опростена, ro: Anulată de furnizor, lt: Atsisakyta reikalauti}
on_this_note: {en: On this note, bg: По този лист, ro: Prin această notă, lt: Pagal šią pažymą}
days_overdue: {en: Days overdue, bg: Дни просрочие, ro: Zile de întârziere, lt: Pradelsta dienų}
unpaid: {en: Unpaid, bg: Неплатена сума, ro: Rest de plată, lt: Neapmokėta}
disputed: {en: "disputed, not in the total", bg: "оспорен, извън общата сума", ro: "contestat, neinclus în total", lt: "ginčijama, neįtraukta į sumą"}
not_due: {en: "not yet overdue, not in the total", bg: "в срок, извън общата сума", ro: "în termen, neinclus în total", lt: "nepradelsta, neįtraukta į sumą"}
total_overdue: {en: Total overdue, bg: Просрочено, ro: Total restant, lt: Iš viso pradelsta}
quote: {en: Quote these numbers, bg: Посочете тези номера, ro: Menționați aceste numere, lt: Nurodykite šiuos numerius}
no_tax_document:
  en: This is not a VAT invoice.
  bg: Документът не е фактура по ЗДДС.
  ro: Acest document nu este o factură fiscală.
  lt: Tai nėra PVM sąskaita faktūra.
no_vat:
  en: Interest on late payment bears no VAT, and no further interest.
  bg: Върху лихвата за забава не се начисляват ДДС и лихва.
  ro: Dobânda penalizatoare nu poartă TVA și nici alte dobânzi.
  lt: Palūkanos už vėlavimą PVM neapmokestinamos, ir už jas palūkanos neskaičiuojamos.
formula:
  en: "Each row is overdue × yearly rate × days / {year}, from the day after the due date up to and including the day of payment."
  bg: "Всеки ред е просрочена сума × годишна лихва × дни / {year}, от деня след срока за плащане до деня на плащането включително."
  ro: "Fiecare rând este suma restantă × rata anuală × zile / {year}, din ziua de după scadență până în ziua plății inclusiv."
  lt: "Kiekviena eilutė yra pradelsta suma × metinė norma × dienos / {year}, nuo kitos dienos po termino iki apmokėjimo dienos imtinai."
converted:
  en: "Amounts in {currency} are added up, and then converted at {rate} {currency} to 1 EUR."
  bg: "Сумите в {currency} се събират и се превалутират по курс {rate} {currency} за 1 EUR."
  ro: "Sumele în {currency} se adună și apoi se convertesc la cursul de {rate} {currency} pentru 1 EUR."
  lt: "Sumos {currency} sudedamos ir perskaičiuojamos kursu {rate} {currency} už 1 EUR."
set_off:
  en: The amount is taken off what you owe. If you owe nothing, ask for a refund.
  bg: Сумата се приспада от задълженията Ви. Ако нямате такива, поискайте да Ви бъде върната.
  ro: Suma se scade din ceea ce datorați. Dacă nu datorați nimic, cereți restituirea ei.
  lt: Šia suma mažinama Jūsų skola. Jei neskolingi, paprašykite ją grąžinti.
paid_since:
  en: "Payments up to {day} are counted. If you have paid since, please disregard this reminder."
  bg: "Отчетени са плащанията до {day} г. Ако междувременно сте платили, не вземайте предвид това напомняне."
  ro: "Sunt luate în calcul plățile până la {day}. Dacă ați plătit între timp, ignorați această notificare."
  lt: "Įskaityti mokėjimai iki {day}. Jei jau apmokėjote, į šį priminimą nekreipkite dėmesio."

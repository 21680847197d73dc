# Why a note was issued, by language. The translations are model-made.
quantities:
  en: Corrected quantities
  bg: Коригирани количества
  ro: Cantități corectate
  lt: Patikslinti kiekiai
prices:
  en: Recalculated after a change of prices, terms or quantities
  bg: Преизчисление след промяна на цени, условия или количества
  ro: Recalculare după modificarea prețurilor, condițiilor sau cantităților
  lt: Perskaičiuota pasikeitus kainoms, sąlygoms ar kiekiams
withdrawn:
  en: The invoiced charges are withdrawn
  bg: Фактурираните суми се сторнират
  ro: Sumele facturate se stornează
  lt: Sąskaitoje nurodytos sumos atšaukiamos
one_off:
  en: One-off charges or credits were added, corrected or withdrawn
  bg: Добавени, коригирани или оттеглени еднократни начисления или отстъпки
  ro: Sume sau reduceri unice adăugate, corectate sau retrase
  lt: Pridėti, patikslinti arba atšaukti vienkartiniai mokesčiai ar nuolaidos

# What documents say of one-off charges, by language. The translations are model-made.
title:
  en: One-off charges and credits
  bg: Еднократни начисления и отстъпки
  ro: Sume și reduceri unice
  lt: Vienkartiniai mokesčiai ir nuolaidos
one_off_charge:
  en: One-off charge of {day}
  bg: Еднократно начисление от {day:%d.%m.%Y}
  ro: Sumă unică din {day:%d.%m.%Y}
  lt: Vienkartinis mokestis, {day}
goodwill_credit:
  en: One-off credit of {day}
  bg: Еднократна отстъпка от {day:%d.%m.%Y}
  ro: Reducere unică din {day:%d.%m.%Y}
  lt: Vienkartinė nuolaida, {day}

# How near a student's number must come. They take no part in a design.
parameters:
  marking_tolerance:
    value: 0.5
    unit: percent
    at_least: 0
    at_most: 50
    en: Deviation of an answer that is always excused
    ru: Отклонение ответа, которое допускается всегда
    because:
      en: Rounding in the steps that a student does not show adds up.
      ru: Погрешности округления в опущенных промежуточных действиях накапливаются.
    source: {text: {en: convention of this program, ru: соглашение этой программы}}
  marking_rounding_limit:
    value: 5
    unit: percent
    at_least: 0
    at_most: 50
    en: Greatest deviation of an answer that rounding excuses
    ru: Наибольшее отклонение ответа, объяснимое округлением
    because:
      en: An answer with too few digits says nothing of the working.
      ru: По слишком грубо округлённому ответу нельзя судить о решении.
    source: {text: {en: convention of this program, ru: соглашение этой программы}}

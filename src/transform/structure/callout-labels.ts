/**
 * The words that label a note, a tip or a warning. Shape alone cannot tell "Note:" from
 * "Default:", so this is the one rule with a vocabulary.
 */

const LABELS = {
  ar: 'ملاحظة ملاحظات تلميح تلميحات تحذير تنبيه هام',
  cs: 'poznámka poznámky tipy upozornění varování důležité pozor',
  da: 'bemærk advarsel vigtigt',
  de: 'hinweis hinweise anmerkung tipp tipps achtung warnung vorsicht wichtig',
  el: 'σημείωση σημειώσεις συμβουλή προσοχή προειδοποίηση σημαντικό',
  en: 'note notes nb tip tips hint hints warning caution important attention danger',
  es: 'nota notas sugerencia sugerencias consejo advertencia precaución atención importante aviso',
  fi: 'huomautus huom vihje varoitus tärkeää',
  fr: 'remarque conseil conseils astuce avertissement',
  he: 'הערה הערות עצה עצות אזהרה חשוב',
  hu: 'megjegyzés figyelem figyelmeztetés fontos',
  it: 'suggerimento suggerimenti avvertenza attenzione avviso',
  ja: '注 注意 メモ ヒント 警告 重要 ノート',
  ko: '참고 팁 주의 경고 중요',
  nb: 'merk obs viktig',
  nl: 'opmerking waarschuwing belangrijk',
  pl: 'uwaga wskazówka wskazówki porada ostrzeżenie ważne',
  pt: 'observação observações dica dicas cuidado atenção',
  ru: 'примечание примечания замечание совет советы внимание предупреждение важно',
  sv: 'anmärkning varning viktigt',
  tr: 'ipucu uyarı dikkat önemli',
  uk: 'примітка порада увага попередження важливо',
  zh: '提示 注释 附註 秘訣 备注 備註',
};

export const CALLOUT_LABELS: ReadonlySet<string> = new Set(
  Object.values(LABELS).join(' ').split(' '),
);

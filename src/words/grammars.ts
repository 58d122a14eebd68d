export type Rewrite = readonly [pattern: RegExp, replacement: string];

/** How a language inflects its nouns and adjectives. Words arrive in lower case and without accents. */
export interface Grammar {
  /** The module that knows the language. It is loaded on first use. */
  library: string;
  /**
   * For a Snowball stemmer: the inflections among the endings that it cuts. It also cuts those that make another word,
   * as from "organ" to "organic", and those must stay.
   */
  endings?: RegExp;
  /** Restores the accents without which the stemmer would not know an ending. */
  respell?: (word: string) => string;
  /** The forms that the library misses. The first that fits a word is used in place of the library. */
  rewrites: Rewrite[];
  /** Words that only look inflected, or that would become another word. */
  fixed: string;
}

const english: Grammar = {
  library: 'pluralize',
  rewrites: [
    [/(lens|canvas|atlas|gas|iris|trellis|thermos|christmas)es$/, '$1'],
    // The library takes acronyms and loans ("gpus", "saris", "togas") for singulars. Real ones, as "cactus", lose the s too.
    [/(?<=..u|..ri|..ga)s$/, ''],
    [/(?<=weave|salve|valve)s$/, ''],
    // A plural does not show whether its singular ends in e ("cookies", "quiches", "fuses"), so both lose it.
    [/(?<=..)ie$/, 'y'],
    [/(?<=ch|ss|[^aou]us)e$/, ''],
  ],
  fixed:
    'news goods shorts tights customs odds means blues jeans overalls briefs lens canvas atlas gas iris trellis ' +
    'thermos christmas mars texas ios gps abs sms dns css aws ups gis less unless always perhaps dice data opera ' +
    'plus thus opus onus asus abus zeus paris vegas ' +
    'ramen amen omen yemen carmen semen posse marie julie as is us we are was were has have his its our they them ' +
    'their this these those does yes ourselves themselves yourselves',
};

const GERMAN_PLURALS_IN_ER =
  'kind|kleid|bild|schild|lied|feld|licht|brett|rind|mann|buch|tuch|dach|haus|glas|fass|schloss|blatt|band|land|' +
  'wald|holz|korn|kraut|huhn|rad|bad';
const GERMAN_ADJECTIVES = 'ig|lich|isch|^(?:rot|blau|grun|gelb|grau|braun|schwarz|weiss|gross|klein|neu|gut|lang|kurz)';

// No rule tells these from the inflections of a shorter word. Unless it starts with ^, each may also end a compound.
/** "Schale" is no plural of "Schal". */
const GERMAN_SINGULARS_IN_E =
  '(?<![gkp])reise|weste|(?<!ver|ge)decke|schale|tablette|mode|jacke|(?<!i)kante|kohle|^rinde|watte|matte|platte|perle|' +
  'pumpe|platine|bluse|bremse|erbse|linse|flosse|schurze|sirene|strasse|^pute|(?<!ur)laube|buchse';
/** Only adjectives take the ending -em, and "Rahmen" is no plural of "Rahm". */
const GERMAN_SINGULARS_IN_EM_OR_EN =
  'modem|system|problem|tandem|diadem|emblem|ekzem|theorem|rahmen|^(?:totem|atem|item|reifen|eisen|busen|posten|polen)';

const german: Grammar = {
  library: '@orama/stemmers/german',
  endings: /^(e|en|em|es|s)$/,
  rewrites: [
    [/(?<=[ao]|(?<![aeq])u)e(?=.)/, ''],
    [/(?<=..e[lr])n$/, ''],
    [new RegExp(`(${GERMAN_SINGULARS_IN_E})n?$`), '$1'],
    [new RegExp(`(${GERMAN_SINGULARS_IN_EM_OR_EN})(?:s|e|en)?$`), '$1'],
    // This ending belongs to the word: "Gelee" is no "Gel".
    [/(?<=ee)[ns]?$/, ''],
    // Snowball knows the -s of native words only, not that of loans ("Laptops", "Akkus", "Taxis") or acronyms ("CDs").
    [/(?<=..[aoycpvw]|.[^ae]i|.[^a]u|eau|^[^aeiou]+[^aeious])s$/, ''],
    [/(?<=..[rdtf]in)nen$|(?<=nis|bus|kurbis)sen?$/, ''],
    // Any other -er makes another word: a Drucker is no Druck.
    [new RegExp(`(${GERMAN_PLURALS_IN_ER}|${GERMAN_ADJECTIVES}|^ei)er$`), '$1'],
    [/^(blau|grau|neu|frau|ol)e[nms]?$/, '$1'],
  ],
  fixed: 'kurs hals fels pils gans eins news dachs lachs wachs flachs status raps mops pumps plus paris gps sms dns',
};

const french: Grammar = {
  library: '@orama/stemmers/french',
  endings: /^s$/,
  rewrites: [
    [/(?<=eau|yau|eu|ou)x$/, ''],
    [/^(trav|vitr|cor|em)aux$/, '$1ail'],
    [/(?<=..)aux$/, 'al'],
    [/(?<=..[aiou])s$/, ''],
    [/^yeu$/, 'oeil'],
    // Any other -e may make another word: a porte is no port.
    [/^(noir|vert|bleu|grand|petit|rond|chaud|froid)e$/, '$1'],
    [/^(blanc)he$|^(gris)e$/, '$1$2'],
  ],
  fixed: 'cours mois fois bois pois poids corps temps paris sous vers dans sans pas gris news',
};

/** Snowball finds no ending in a word whose second vowel is its last, such as "uvas" and "ollas". */
const SHORT_PLURAL: Rewrite = [/(?<=^[aeiou][^aeiou]+[aeo]|^..[aeo])s$/, ''];

const spanish: Grammar = {
  library: '@orama/stemmers/spanish',
  endings: /^(s|es|e)$/,
  rewrites: [
    // "Luces" is from "luz" and "dulces" from "dulce", so all end in c.
    [/(?<=..)z$/, 'c'],
    [/(?<=..[^aeousn]|^menu|^champu)s$/, ''],
    SHORT_PLURAL,
    // Any other -a may make another word: a casa is no caso.
    [/^(roj|negr|blanc|amarill|morad|nuev|usad|barat|pequen|larg|cort|electric)a$/, '$1o'],
  ],
  fixed: 'pais paris lunes martes dios tres seis news',
};

const portuguese: Grammar = {
  library: '@orama/stemmers/portuguese',
  endings: /^(s|es|e)$/,
  rewrites: [
    [/^maes$/, 'mae'],
    [/(?<=.)[ao]es$/, 'ao'],
    [/(?<=.[^a])ns$/, 'm'],
    [/(?<=..[aeou])is$/, 'l'],
    [/^(fun|barr|infant|perf|fuz|can|civ|juven)is$/, '$1il'],
    [/(?<=..[^aeis]|^(?:biquini|taxi|lei|rei|pe))s$/, ''],
    SHORT_PLURAL,
    [/^(pret|branc|vermelh|amarel|rox|nov|usad|barat|pequen|long|curt|eletric)a$/, '$1o'],
  ],
  fixed: 'pais mais dois depois paris tres seis deus news',
};

const russian: Grammar = {
  library: '@orama/stemmers/russian',
  endings: /^([иь]?([аеиоуыюяйь]|[ая](м|ми|х)|[ое][вйм])|[ыи][йемх]|[ыи]ми|[ое](го|му|е)|ая|яя|ую|юю)$/,
  rewrites: [
    // A stem that ends like a case keeps a vowel after it, or "голова" would be cut twice, to "гол".
    [/(?<=[аеиоуыэюя].*)([ое]в|[аяое]м)([аеуы]|о[йем]|ы[йемх]|а[ямх]|ую|ого|ов|[аы]ми)$/, '$1а'],
    [/^(альбом|диплом|разъем|объем|прием|подъем|остров|кузов|покров|засов)$/, '$1а'],
    // A vowel that only some forms have: "сумка", but "сумок".
    [/(?<=[аеиоуыэюя][^аеиоуыэюя]+)[ое](?=[кц]$)/, ''],
    [/^(чех|ков|рем|крес|ок|уз|кам|кот|кух)[ое]([лрн])ь?$/, '$1$2'],
  ],
  fixed: '',
};

const turkish: Grammar = {
  library: '@orama/stemmers/turkish',
  endings: /^l[ae]r(i|in|[ae]|d[ae]n?|in[aei]|ind[ae]n?|inin)?$/,
  respell: (word) =>
    /lar[a-z]{0,5}$/.test(word) ? word.replaceAll('i', 'ı') : word.replaceAll('o', 'ö').replaceAll('u', 'ü'),
  rewrites: [
    // Loans that break vowel harmony.
    [/(saat|harf|kalp|..al)ler(i|in)?$/, '$1'],
    // The possessive that ends every compound: "kadın çantası", "koltuk takımı". Words that end so lose it too.
    [/(?<=...[aeiou])s[iu]?$/, ''],
    [/(?<=...[^aeiou])[iu]$/, ''],
    // It softens the consonant before it: "kitap", but "kitabı".
    [/(?<=...)b$/, 'p'],
    [/(?<=...)d$/, 't'],
    [/(?<=...)g$/, 'k'],
  ],
  fixed: 'dolar solar polar kiler populer moduler',
};

/** By language subtag. */
export const GRAMMARS: Record<string, Grammar | undefined> = {
  en: english,
  de: german,
  fr: french,
  es: spanish,
  pt: portuguese,
  ru: russian,
  tr: turkish,
};

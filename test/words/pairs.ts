// Model-labelled. Within a group, forms are parted by "/"; groups are parted by commas.

/** Each group is one word. */
export const SAME = {
  en:
    "chair/chairs, bench/benches, box/boxes, vanity/vanities, shelf/shelves, knife/knives, man/men/men's/mens, " +
    "child/children/children's, cookie/cookies, hoodie/hoodies, quiche/quiches, fuse/fuses, lens/lenses, " +
    "canvas/canvases, mattress/mattresses, base/bases, bus/buses, tv/tvs, mouse/mice, boss/boss's, shoe/shoes, " +
    'tomato/tomatoes, glove/gloves, cactus/cacti, tie/ties, movie/movies, ski/skis, house/houses, décor/decor, ' +
    'gpu/gpus/GPUs, sku/skus, cpu/cpus, psu/psus, ecu/ecus, api/apis, ssd/ssds, tutu/tutus, emu/emus, menu/menus, ' +
    'tiramisu/tiramisus, bayou/bayous, sari/saris, daiquiri/daiquiris, toga/togas, conga/congas, weave/weaves, ' +
    'virus/viruses, status/statuses, plus/pluses, octopus/octopuses, iris/irises, gas/gases, excuse/excuses',
  de:
    'Tisch/Tische/Tischen, Stuhl/Stühle/Stuehle, Lampe/Lampen, Haus/Häuser/Häusern, Auto/Autos, Kind/Kinder/Kindern, ' +
    'Fahrrad/Fahrräder, Glas/Gläser, Schüssel/Schüsseln, rot/rote/roter/rotes/roten, Straße/Strasse/Straßen, ' +
    'Lehrerin/Lehrerinnen, Zeitung/Zeitungen, Reise/Reisen, Hotel/Hotels, Bus/Busse, Frau/Frauen, Handy/Handys, ' +
    'günstig/günstige/günstiger, Schuh/Schuhe, Tür/Türen/Tuer, Ergebnis/Ergebnisse, blau/blaue/blauer, ' +
    'Laptop/Laptops, Akku/Akkus, Shop/Shops, Chip/Chips, Tipp/Tipps, Menü/Menüs/Menues, Kanu/Kanus, Bikini/Bikinis, ' +
    'Ski/Skis, Pulli/Pullis, Comic/Comics, Show/Shows, Plateau/Plateaus, Hoodie/Hoodies, Smartphone/Smartphones, ' +
    'CD/CDs, DVD/DVDs, PC/PCs, TV/TVs, LKW/LKWs, GPU/GPUs, LED/LEDs, SUV/SUVs, Tee/Tees, Idee/Ideen, Öl/Öle, ' +
    'Modem/Modems, Mode/Moden, System/Systeme/Systemen, Schal/Schals, Schale/Schalen, Tablett/Tabletts, ' +
    'Tablette/Tabletten, Obstschale/Obstschalen, Preis/Preise, Verdeck/Verdecke, Rahmen/Rahmens, Fuchs/Füchse, ' +
    'Achse/Achsen, Lachs/Lachse, Teppich/Teppichs, Maß/Maße, Kürbis/Kürbisse, Omnibus/Omnibusse, Mops/Möpse, Maus/Mäuse, leicht/leichte/leichtem',
  fr:
    'chaise/chaises, cheval/chevaux, bateau/bateaux, jeu/jeux, bijou/bijoux, vélo/vélos/velo, canapé/canapés, ' +
    'lit/lits, noir/noire/noires, travail/travaux, œuf/oeufs, pneu/pneus, tuyau/tuyaux, clé/clés, sac/sacs, ' +
    'gris/grise/grises, pyjama/pyjamas, vêtement/vêtements',
  es:
    'silla/sillas, luz/luces, camión/camiones/camion, mes/meses, árbol/árboles, coche/coches, dulce/dulces, ' +
    'rojo/roja/rojas/rojos, país/países, autobús/autobuses, sofá/sofás, reloj/relojes, niño/niños/ninos, ' +
    'tablet/tablets, menú/menús, lápiz/lápices, pie/pies, uva/uvas, olla/ollas, clase/clases, inglés/ingleses, ojo/ojos',
  pt:
    'cadeira/cadeiras, pão/pães/pao/paes, botão/botões, mão/mãos, animal/animais, papel/papéis, anel/anéis, ' +
    'lençol/lençóis, homem/homens, flor/flores, luz/luzes, mês/meses, mãe/mães, azul/azuis, barril/barris, ' +
    'preto/preta/pretas, chapéu/chapéus, sofá/sofás, móvel/móveis, tapete/tapetes, ovo/ovos, irmão/irmãos',
  ru:
    'диван/диваны/диванов/дивану, окно/окна/окон/окнами, кровать/кровати/кроватей, стул/стулья/стульев, ' +
    'сумка/сумки/сумок, красный/красная/красные/красного, ёлка/елки, чехол/чехлы, альбом/альбомы, музей/музеи, ' +
    'подарок/подарки, платье/платья/платьев, дом/дома, линия/линии/линий, детский/детская/детские, ковёр/ковры',
  tr:
    'ışık/IŞIK/ışıklar/isiklar, İzmir/izmir/IZMIR/İzmir’de, kitap/kitaplar/kitabı, masa/masalar/masası, ' +
    'ayakkabı/ayakkabılar/ayakkabısı/ayakkabıları, koltuk/koltuklar/koltuğu, ev/evler/evlerde, saat/saatler/saati, ' +
    'çanta/çantası/çantaları, elbise/elbiseler, gözlük/gözlükler/gözlüğü, halı/halılar/halısı, otobüs/otobüsü',
};

/** Each group is of different words. */
export const APART = {
  en:
    'news/new, organ/organic, universe/university, bear/bearing, bed/bedding, short/shorts, good/goods, ' +
    'dress/dresser, plant/planter, canvas/canva, lens/len, care/car, plane/plan, ios/io, rate/rat, us/me, ' +
    'general/generic/generous, light/lighter/lighting, bras/brass, cloth/clothes, wine/win, ' +
    'plus/plu, asus/asu, abuse/abu, fuse/fu, status/statue, vegas/vega',
  de:
    'Organ/organisch, Druck/Drucker, Zeit/Zeitung, Reis/Reise, Messe/Messer, Freund/freundlich, Kur/Kurs, Wohnung/wohnen, ' +
    'Mode/Modem, Schal/Schale, Tablett/Tablette, Seidenschal/Seidenschale, Kabelmodem/Kabelmode, Tand/Tandem, ' +
    'Watt/Watte, Kohl/Kohle, Rind/Rinde, matt/Matte, Platin/Platine, Rahm/Rahmen, Eis/Eisen/Ei, Bus/Busen, ' +
    'Gel/Gelee, Arm/Armee, Dach/Dachs, Buch/Buchse, Wachs/Wache, Erbe/Erbse, Bremse/Bremen, Blues/Bluse, ' +
    'Pumps/Pumpe, Raps/Rap, Mais/Mai, Strass/Straße, Status/Statue',
  fr: 'organe/organique, port/porte, cour/cours/course, mois/moi, lave/lavage, chaud/chaudière, pari/paris',
  es: 'órgano/orgánico, casa/caso, puerta/puerto, libro/libra/libre, mesa/mes, cocina/cocinero, bolso/bolsa',
  pt: 'órgão/orgânico, casa/caso, porta/porto, bolo/bola, mãe/mão, país/pai, livro/livre/livraria',
  ru: 'орган/органический, новость/новый, стол/столовая/столица, диван/дива, голова/гол, кровать/кровь',
  tr: 'kale/kalem, göz/gözlük, kol/koltuk/koli, alt/altın, organ/organik, kitap/kitaplık, araba/arap, dolar/do',
};

export const groupsOf = (lists: Record<string, string>) =>
  Object.entries(lists).flatMap(([tag, list]) => list.split(', ').map((group) => [tag, group] as const));

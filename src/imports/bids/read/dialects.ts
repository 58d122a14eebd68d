import type { Dialect } from './dialect.js';

const candor: Dialect = {
  signs: ['advertiser, campaign, keyword, matchType, bid, status, adTitle, adUrl, adItemId'],
  ownHeaders: { ignored: 'adTitle, adUrl, adItemId' },
  isOwnExport: true,
};

const candorProducts: Dialect = {
  signs: ['productId, onKeyword'],
  ownHeaders: { product: 'productId', keyword: 'onKeyword' },
  isOwnExport: true,
};

const yandexDirect: Dialect = {
  signs: ['Фраза (с минус-словами)', 'Keyword (with negative keywords)'],
  headers: {
    keyword: 'Фраза (с минус-словами), Keyword (with negative keywords)',
    bid: 'Ставка',
    currency: 'Валюта',
    campaign: 'Название кампании',
    campaignId: 'ID кампании',
    adGroup: 'Название группы',
    adGroupId: 'ID группы',
    status: 'Статус фразы',
    servingStatus: 'Статус объявления',
    negatives: 'Минус-фразы на группу, Минус-слова на группу',
    campaignNegatives: 'Минус-фразы на кампанию, Минус-слова на кампанию',
    detail: 'Доп. объявление группы, ID объявления, Заголовок 1',
  },
  statuses: {
    enabled: 'Активна, Активно, Работает, Работает везде, Идут показы',
    paused: 'Остановлена, Остановлено, Приостановлена, Приостановлено, Отклонена, Отклонено, Черновик, Мало показов',
    removed: 'Удалена, Удалено, В архиве',
  },
  unmarked: 'BROAD',
  hasOperators: true,
  notKeywords: /^'?---autotargeting/,
};

/** Both the bulk sheets with Record Type, and those with Entity that followed them. */
const amazonAds: Dialect = {
  signs: ['Entity, Keyword Text', 'Record Type, Max Bid', 'Keyword or Product Targeting'],
  headers: {
    keyword: 'Keyword or Product Targeting',
    defaultBid: 'Ad Group Default Bid',
    action: 'Operation',
    campaignStatus: 'Campaign Serving Status',
    adGroupStatus: 'Ad Group Serving Status',
    servingStatus: 'Portfolio State, Keyword Serving Status',
    shoppersQuery: 'Customer Search Term',
  },
  kinds: {
    other:
      'Portfolio, Bidding Adjustment, Bidding Adjustment by Placement, Product Ad, Product Collection Ad, ' +
      'Store Spotlight Ad, Video Ad, Brand Video Ad, Product Targeting, Negative Product Targeting, ' +
      'Audience Targeting, Contextual Targeting, Draft Campaign, Draft Keyword, Draft Negative Keyword',
  },
  statuses: {
    enabled: 'Delivering, Targeting clause status live',
    paused:
      'Proposed, Ready, Incomplete, Terminated, Out of budget, Account out of budget, Portfolio out of budget, ' +
      'Portfolio ended, Pending start date, Billing error, Advertiser payment failure, ASIN not buyable, ' +
      'Landing page not available, Targeting clause paused, Targeting clause policing suspended',
    removed: 'Targeting clause archived',
  },
  hasTypedRows: true,
  notKeywords: /^(asin|asin-expanded|category|keyword-group)="/i,
  isMonthFirst: true,
};

const microsoftAdvertising: Dialect = {
  signs: ['Type, Parent Id', 'Type, Campaign, Ad Group, Cpc Bid, Bid'],
  headers: { servingStatus: 'Editorial Status, Delivery Status', isNegative: 'Is Excluded' },
  ownHeaders: {
    id: 'Id',
    parentId: 'Parent Id',
    defaultBid: 'Cpc Bid',
    ignored: 'Maximum Bid, Budget Id, Budget Name',
  },
  kinds: {
    negative: 'Ad Group Negative Keyword',
    accountNegative: 'Account Shared Negative Keyword',
    listNegative: 'Shared Negative Keyword',
    listLink: 'Campaign Negative Keyword List Association',
    other: 'Format Version, Keyword Best Position Bid, Keyword Main Line Bid, Keyword First Page Bid',
  },
  // Of our match types, this is the nearest to letting the platform choose the queries.
  matchTypes: { BROAD: 'Predictive' },
  statuses: { enabled: 'ActiveLimited', paused: 'BudgetPaused, BudgetAndManualPaused, Expired' },
  hasTypedRows: true,
  ids: {
    campaign: { id: 'campaignId' },
    adGroup: { id: 'adGroupId', parentId: 'campaignId' },
    keyword: { parentId: 'adGroupId' },
    negative: { parentId: 'adGroupId' },
    campaignNegative: { parentId: 'campaignId' },
    listNegative: { parentId: 'list' },
    listLink: { id: 'list', parentId: 'campaignId' },
  },
  budgetPeriod: 'DAY',
  isMonthFirst: true,
};

/** Its upload templates and its keyword reports. */
const appleSearchAds: Dialect = {
  signs: ['Action, Keyword ID, Campaign ID, Ad Group ID', 'Max CPT Bid', 'CPT Bid', 'Keyword Display Status'],
  headers: {
    bid: 'Max CPT Bid, CPT Bid',
    defaultBid: 'Default Max CPT Bid, Default Bid Amount',
    servingStatus: 'Keyword Display Status',
    isRemoved: 'Ad Group Deleted',
  },
  statuses: { paused: 'On hold' },
  unmarked: 'BROAD',
};

/** Its reports, its Editor, and AdWords before them. */
const googleAds: Dialect = {
  signs: ['Keyword state', 'Keyword status', 'Criterion Type', 'Campaign, Max. CPC', 'Ad group, Max. CPC'],
  headers: {
    keyword: 'Search keyword',
    matchType: 'Criterion Type, Search keyword match type',
    defaultBid: 'Default max. CPC, Ad group default max. CPC, Ad group max. CPC',
    status: 'Search keyword status',
    servingStatus: 'Approval Status',
    ignored: 'Status reasons, Final URL, Mobile final URL, Tracking template, Network, Device, Bid strategy type',
    list: 'Shared set name, Negative keyword list',
    detail:
      'Ad type, Headline, Headline 1, Description, Description Line 1, Location, Audience, Audience segment, ' +
      'Age, Gender, Website, Placement, Product Group, Link Text, Callout text, Location ID, Geo ID, Geo target ID, ' +
      'Geo targeting',
  },
  statuses: {
    enabled:
      'Eligible, Approved, Limited, Limited by budget, Learning, Below first page bid, ' +
      'Below first page bid estimate, Rarely shown, Rarely shown due to low Quality Score',
    paused: 'Not eligible, Disapproved, Under review, Pending review, Low search volume, Site suspended',
  },
  unmarked: 'BROAD',
  budgetPeriod: 'DAY',
};

/** Files that people make themselves, and what the platforms have in common. */
const plain: Dialect = {
  signs: [],
  headers: {
    advertiser: 'advertiser, advertisers, advertiser name, bidder, bidder name, werbetreibender, annonceur, anunciante',
    advertiserId: 'advertiser id, bidder id',
    account: 'account, account name, customer, customer name, client, company, merchant, seller',
    campaign: 'campaign, campaign name, kampagne, campagne, campaña',
    campaignId: 'campaign id',
    adGroup: "ad group, ad group name, anzeigengruppe, groupe d'annonces, grupo de anuncios",
    adGroupId: 'ad group id',
    rowType: 'type, record type, row type, entity',
    keyword:
      'keyword, keywords, keyword text, key phrase, suchbegriff, mot clé, palabra clave, parola chiave, palavra-chave, zoekwoord',
    query: 'query, search query, search term, term',
    matchType:
      'match type, match, keyword match type, bid match type, keyword type, keyword option, ' +
      'type de correspondance, tipo de concordancia',
    bid:
      'bid, bids, bid value, bid amount, bid price, max bid, maximum bid, keyword bid, cpc bid, max cpc, maximum cpc, ' +
      'max cpc bid, current max cpc, current maximum cpc, keyword max cpc, gebot, enchère, cpc max, puja',
    defaultBid: 'default bid, ad group bid',
    quality: 'quality, quality factor',
    qualityScore: 'quality score, qual score',
    currency: 'currency, currency code, währung, devise, moneda',
    isNegative: 'negative, is negative, excluded',
    negatives: 'negative keyword, negative keywords, negative keyword text, negatives',
    campaignNegatives: 'campaign negative keyword, campaign negative keywords',
    status:
      'status, state, keyword status, keyword state, bid status, active, is active, enabled, is enabled, ' +
      'état, état du mot clé, estado, estado de la palabra clave, estado de las palabras clave, état des mots clés, ' +
      'stato, stato della parola chiave, status da palavra-chave, zoekwoordstatus',
    servingStatus: 'serving status, display status, account status, account state',
    adGroupStatus:
      "ad group status, ad group state, anzeigengruppenstatus, état du groupe d'annonces, estado del grupo de anuncios",
    campaignStatus: 'campaign status, campaign state, kampagnenstatus, état de la campagne, estado de la campaña',
    isPaused: 'paused, is paused',
    isRemoved: 'deleted, is deleted, removed, is removed, archived, is archived',
    action: 'action',
    allowance: 'allowance, allowance amount, advertiser allowance',
    allowancePeriod: 'allowance period, allowance type',
    budget: 'budget, budget amount, advertiser budget',
    campaignBudget: 'campaign budget',
    budgetPeriod: 'budget period, budget type, campaign budget type',
    period: 'period',
    start: 'start date',
    end: 'end date',
    campaignStart: 'campaign start date',
    campaignEnd: 'campaign end date',
    ignored: 'note, notes, comment, comments, label, labels, category',
  },
  kinds: {
    campaign: 'campaign',
    adGroup: 'ad group',
    keyword: 'keyword',
    negative: 'negative keyword',
    campaignNegative: 'campaign negative keyword',
    other: 'account, ad',
  },
  matchTypes: {
    EXACT: 'exact, exact match, genau passend, mot clé exact, concordancia exacta',
    PHRASE: 'phrase, phrase match, passende wortgruppe, expression exacte, concordancia de frase',
    BROAD:
      'broad, broad match, modified broad, broad match modifier, weitgehend passend, requête large, concordancia amplia',
  },
  statuses: {
    enabled:
      'enabled, active, running, live, on, true, yes, y, 1, aktiviert, aktiv, activé, éligible, habilitada, apta, ' +
      'habilitado, apto, activo, activa, attivo, attiva, attivata, ativo, ativa, ativado, ativada, ingeschakeld',
    paused:
      'paused, inactive, disabled, stopped, suspended, pending, scheduled, ended, draft, rejected, off, false, no, n, 0, ' +
      'pausiert, en veille, mis en veille, detenida, detenido, pausada, pausado, en pausa, in pausa, onderbroken',
    removed:
      'removed, deleted, archived, entfernt, supprimé, retirada, retirado, quitada, quitado, eliminada, eliminado, ' +
      'rimossa, rimosso, removida, removido, verwijderd',
  },
  actions: {
    kept: 'add, create, new, update, edit, set, keep, enable',
    paused: 'pause, stop, disable',
    removed: 'remove, delete, archive',
  },
};

/** A file is of the first dialect whose sign it shows, or else of the last. */
export const DIALECTS = [
  candor,
  candorProducts,
  yandexDirect,
  amazonAds,
  microsoftAdvertising,
  appleSearchAds,
  googleAds,
  plain,
];

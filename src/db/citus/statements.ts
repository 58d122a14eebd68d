/** What may hold a semicolon without ending a statement, and the semicolon itself. */
const TOKENS = new RegExp(
  [
    /--.*/,
    /\/\*[^]*?\*\//,
    /\b[eE]'(?:[^'\\]|\\[^]|'')*'/,
    /'[^']*'/,
    /"[^"]*"/,
    /(?<![\w$])(\$(?:[A-Za-z_]\w*)?\$)[^]*?\1/,
    /;/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const isComment = (token: string) => /^(--|\/\*)/.test(token);

/** The statements of a script, without the comments among them. It knows neither nested comments nor BEGIN ATOMIC. */
export function statementsOf(script: string): string[] {
  // PostgreSQL allows no NUL in SQL, so one can mark the ends.
  return script
    .replace(TOKENS, (token) => (token === ';' ? '\0' : isComment(token) ? ' ' : token))
    .split('\0')
    .map((statement) => statement.trim())
    .filter((statement) => statement !== '');
}

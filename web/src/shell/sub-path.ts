/** Where a proxy has put Candor, such as "/ads", or "" at the root. The server writes it into the page. */
export const SUB_PATH = document.querySelector<HTMLMetaElement>('meta[name=candor-sub-path]')!.content;

/** The whole address of one of Candor's paths, such as "/graphql". */
export const addressOf = (path: string) => location.origin + SUB_PATH + path;

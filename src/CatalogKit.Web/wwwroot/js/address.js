// A view's whole state is its query, so any address can be bookmarked or sent on.

export const asked = () => Object.fromEntries(new URLSearchParams(location.search));

export function withQuery(path, values = {}) {
  const query = String(new URLSearchParams(Object.entries(values).filter(([, value]) => value !== null && value !== undefined && value !== '')));
  return query ? `${path}?${query}` : path;
}

export function remember(values) {
  history.replaceState(null, '', withQuery(location.pathname, values));
}

export const lookupOf = text => withQuery('./', { text, customer: asked().customer });

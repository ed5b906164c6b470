import { withQuery } from './address.js';
import { askForKey, storedKey } from './key.js';

/** The server's answer. A refusal is thrown, with the server's own message. */
export async function send(path, query, options = {}) {
  for (;;) {
    const key = storedKey();
    const response = await fetch(withQuery(path, query), { ...options, headers: { ...options.headers, ...(key && { 'X-Api-Key': key }) } })
      .catch(problem => { throw options.signal?.aborted ? problem : new Error('The server does not answer. Is it still running?'); });
    if (response.ok) return response;
    if (response.status !== 401) {
      const problem = await response.json().catch(() => null);
      throw new Error(problem?.detail ?? `The server answered ${response.status} ${response.statusText}.`);
    }
    await askForKey();
  }
}

export const post = async (path, query, body, signal) => (await send(path, query, { method: 'POST', body, signal })).json();

export const get = async (path, query, signal) => (await send(path, query, { signal })).json();
